#include "app/cli/console.h"

#include "engine/files/file_transaction.h"
#include "engine/files/files.h"
#include "engine/platform/file_system.h"
#include "engine/values/qt_bytes.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>

#include <iostream>

namespace t5::cli {
namespace {

/// A control code in a user's name must not start a new line or drive the terminal.
std::string oneLine(QString text)
{
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != '\t')
            c = ' ';
    }
    return text.toStdString() + '\n';
}

bool isStandardOutput(const QString& path)
{
    return path == "-" || path == "/dev/stdout";
}

bool isDevice(const QString& path)
{
    return isStandardOutput(path) || platform::isDevice(QFileInfo(path).filesystemFilePath());
}

Result<> writeDevice(const Output& output)
{
    QFile device(output.path);
    const bool opened = isStandardOutput(output.path) ? device.open(stdout, QIODevice::WriteOnly)
                                                      : device.open(QIODevice::WriteOnly);
    if (!opened || device.write(toQByteArray(output.contents)) != std::ssize(output.contents) ||
        !device.flush())
        return writeFailure(output.path, device.errorString());
    return {};
}

} // namespace

void print(const QString& line)
{
    std::cout << oneLine(line);
}

void printJson(const QJsonObject& object)
{
    std::cout << QJsonDocument(object).toJson().toStdString();
}

ExitStatus report(const Diagnostics& diagnostics)
{
    std::cout.flush();
    for (const Diagnostic& diagnostic : diagnostics)
        std::cerr << oneLine(diagnostic.toString());
    return hasErrors(diagnostics) ? ExitStatus::Fault : ExitStatus::Done;
}

ExitStatus report(const Diagnostic& diagnostic)
{
    return report(Diagnostics{diagnostic});
}

ExitStatus report(const Result<>& result)
{
    return result ? ExitStatus::Done : report(result.error());
}

ExitStatus usageError(const QString& message)
{
    std::cerr << oneLine(message);
    return ExitStatus::Usage;
}

Result<> writeOutputs(const std::vector<Output>& outputs)
{
    FileTransaction transaction;
    for (const Output& output : outputs) {
        if (!isDevice(output.path))
            transaction.write(output.path, output.contents);
        else if (auto written = writeDevice(output); !written)
            return written;
    }
    return transaction.commit();
}

} // namespace t5::cli
