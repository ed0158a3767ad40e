#include "tests/support/files.h"

#include "engine/files/files.h"
#include "engine/pixels/qt_images.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QProcess>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}
QT_END_NAMESPACE

void t5::PrintTo(const Diagnostic& diagnostic, std::ostream* out)
{
    *out << diagnostic.toString().toStdString();
}

namespace t5::test {

void isolateFromDesktop(const QString& home)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("PULSE_SERVER", "unix:" + home.toLocal8Bit() + "/no-sound");
    for (const char* name :
         {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.toLocal8Bit());
    QCoreApplication::setOrganizationName("t5studio");
    QCoreApplication::setApplicationName("t5studio");
}

Bytes hex(const char* text)
{
    return copyOf(QByteArray::fromHex(text));
}

QString Scratch::path(const QString& name) const
{
    return name.isEmpty() ? m_folder.path() : m_folder.filePath(name);
}

QString Scratch::write(const QString& name, ByteView contents) const
{
    EXPECT_TRUE(writeFile(path(name), contents));
    return path(name);
}

QString Scratch::writeImage(const QString& name, const QImage& image) const
{
    return write(name, toPng(image));
}

QMap<QString, Bytes> Scratch::snapshot() const
{
    QMap<QString, Bytes> files;
    QDirIterator entries(path(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                         QDirIterator::Subdirectories);
    while (entries.hasNext()) {
        const QFileInfo entry = entries.nextFileInfo();
        files[QDir(path()).relativeFilePath(entry.filePath())] =
            entry.isFile() ? contentsOf(entry.filePath()) : Bytes();
    }
    return files;
}

Bytes contentsOf(const QString& path)
{
    const auto contents = readFile(path, 64 * megabyte);
    EXPECT_TRUE(contents) << path.toStdString();
    return contents.value_or(Bytes());
}

QString sourcePath(const QString& relative)
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/" T5_SOURCE_FOLDER "/" +
                           relative);
}

QString programPath(const QString& name)
{
    return QCoreApplication::applicationDirPath() + "/../bin/" + name;
}

QString referencePath(const QString& relative)
{
    const QString path = sourcePath("../shared/" + relative);
    return QFileInfo::exists(path) ? path : QString();
}

Outcome run(const QString& program, const QStringList& arguments, const QByteArray& input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited =
        process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

std::vector<std::string> codesOf(const Diagnostics& diagnostics)
{
    std::vector<std::string> codes;
    for (const Diagnostic& diagnostic : diagnostics)
        codes.emplace_back(diagnostic.code.name);
    return codes;
}

} // namespace t5::test
