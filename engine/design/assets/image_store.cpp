#include "engine/design/assets/image_store.h"

#include "engine/design/model/hardware.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"

#include <QCryptographicHash>
#include <QDir>

namespace t5 {
namespace {

ImageStore::File sourceFile(Bytes contents)
{
    QByteArray digest =
        QCryptographicHash::hash(QByteArrayView(contents), QCryptographicHash::Sha1);
    return std::make_shared<const SourceFile>(SourceFile{std::move(contents), std::move(digest)});
}

/// Projects edited on Windows have backslashes.
QString normalized(const QString& file)
{
    return QDir::cleanPath(QString(file).replace('\\', '/'));
}

} // namespace

bool staysInFolder(const QString& file)
{
    const QString path = normalized(file);
    return !path.startsWith('/') && !path.contains(':') && path != ".." && !path.startsWith("../");
}

QString ImageStore::pathOf(const QString& file) const
{
    return m_folder.isEmpty() ? file : QDir::cleanPath(QDir(m_folder).filePath(normalized(file)));
}

Result<ImageStore::File> ImageStore::get(const QString& file) const
{
    const auto [entry, isNew] = m_entries.try_emplace(file);
    if (!isNew)
        return entry->second.file;
    if (m_folder.isEmpty() || !QFileInfo::exists(pathOf(file))) {
        entry->second.file =
            fail(codes::missingAsset, pathOf(file),
                 Tr::tr("The project uses this file, and it is not there. Put it back, check "
                        "the letter case of its name, or choose another file for it."));
    } else {
        entry->second.file = readSourceFile(pathOf(file)).map(sourceFile);
    }
    return entry->second.file;
}

bool ImageStore::isUnsaved(const QString& file) const
{
    const auto entry = m_entries.find(file);
    return entry != m_entries.end() && entry->second.unsaved;
}

Result<QString> ImageStore::import(const QString& path)
{
    return import(path, "images", [&](ByteView contents) {
        return decodeSourceImage(contents, path).map([](const QImage&) {});
    });
}

Result<QStringList> ImageStore::importFrames(const QString& path)
{
    const auto frames = readSourceFile(path).and_then(
        [&](const Bytes& contents) { return decodeFrames(contents, path, iconSlotCount); });
    if (!frames)
        return Failure(frames.error());
    if (frames->isEmpty())
        return import(path).map([](const QString& file) { return QStringList{file}; });
    QStringList files;
    for (const QImage& frame : *frames)
        files << add(fill("%1 %2.png", QFileInfo(path).completeBaseName(), files.size() + 1),
                     toPng(frame));
    return files;
}

Result<QString> ImageStore::import(const QString& path, const QString& subfolder,
                                   const std::function<Result<>(ByteView)>& check)
{
    auto contents = readSourceFile(path);
    if (!contents)
        return Failure(contents.error());
    if (const auto checked = check(*contents); !checked)
        return Failure(checked.error());
    if (!m_folder.isEmpty()) {
        const QString inProject =
            QDir(m_folder).relativeFilePath(QFileInfo(path).absoluteFilePath());
        if (staysInFolder(inProject) && !isUnsaved(inProject)) {
            m_entries[inProject] = {sourceFile(std::move(*contents))};
            return inProject;
        }
    }
    return add(QFileInfo(path).fileName(), std::move(*contents), subfolder);
}

QString ImageStore::add(const QString& fileName, Bytes contents, const QString& subfolder)
{
    const File added = sourceFile(std::move(contents));
    const QFileInfo name(portableName(fileName));
    for (int number = 1;; ++number) {
        QString file = subfolder + '/' + name.completeBaseName() +
                       (number > 1 ? '-' + QString::number(number) : QString()) + '.' +
                       name.suffix();
        const auto sameButForCase = [&](const auto& entry) {
            return entry.first != file && entry.first.compare(file, Qt::CaseInsensitive) == 0;
        };
        if (std::ranges::any_of(m_entries, sameButForCase))
            continue;
        const bool isKnown = m_entries.contains(file);
        const auto existing = get(file);
        if (existing && (*existing)->digest == added->digest)
            return file;
        if (!existing && !isKnown && existing.error().code == codes::missingAsset) {
            m_entries[file] = {added, true};
            return file;
        }
    }
}

void ImageStore::put(const QString& file, Bytes contents)
{
    m_entries[file] = {sourceFile(std::move(contents)), true};
}

void ImageStore::reload(const QString& file)
{
    if (!isUnsaved(file))
        m_entries.erase(file);
}

void ImageStore::moveTo(const QString& folder)
{
    m_folder = folder;
    std::erase_if(m_entries, [](const auto& entry) { return !entry.second.file; });
    for (auto& [file, entry] : m_entries)
        entry.unsaved = true;
}

void ImageStore::markSaved(const QString& file)
{
    if (const auto entry = m_entries.find(file); entry != m_entries.end())
        entry->second.unsaved = false;
}

} // namespace t5
