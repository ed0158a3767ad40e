#include "engine/images/icon_files.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_names.h"
#include "engine/files/replaced_files.h"

#include <QDir>
#include <QImageReader>

namespace t5 {
namespace {

bool isIconFile(const QString& name)
{
    const QByteArray suffix = QFileInfo(name).suffix().toLower().toUtf8();
    return leadingNumber(name) &&
           (suffix == "svg" || suffix == "svgz" ||
            (suffix != "ico" && QImageReader::supportedImageFormats().contains(suffix)));
}

} // namespace

Result<Diagnostics> unpackIcons(const PackedIcons& icons, const QString& folder,
                                const QMap<int, QString>& names)
{
    const QDir target(folder);
    QStringList others = target.entryList(QDir::Files);
    FileTransaction transaction;
    for (const auto& [number, icon] : icons) {
        const QString name = names.contains(number)
                                 ? iconFileName(number).insert(
                                       3, '_' + portableName(names[number]).replace(' ', '_'))
                                 : iconFileName(number);
        transaction.write(target.filePath(name), icon.jpeg);
        others.removeOne(name);
    }
    others.removeIf(std::not_fn(isIconFile));
    Diagnostics warnings;
    if (!others.isEmpty())
        warnings.push_back(
            {codes::foreignFile, folder,
             fill(Tr::tr("These files are not from this library, and were left alone: %1. Packing "
                         "the folder would take them in, so remove them if you do not want that."),
                  others.join(", "))});
    return commitKeepingCopies(transaction, folder).map([&](const Diagnostics& replaced) {
        append(warnings, replaced);
        return warnings;
    });
}

Result<> claimNumber(std::map<int, QString>& owners, int number, const QString& path,
                     int lastNumber)
{
    if (number > lastNumber)
        return fail(codes::valueInvalid, path,
                    fill(Tr::tr("It would be icon %1, and the last number is %2. Rename it."),
                         number, lastNumber));
    if (const auto [owner, isFree] = owners.try_emplace(number, path); !isFree)
        return fail(
            codes::valueInvalid, path,
            fill(Tr::tr("It would be icon %1, and so would %2. Rename or remove one of them."),
                 number, QFileInfo(owner->second).fileName()));
    return {};
}

Result<std::map<int, QString>> findIconFiles(const QString& folder, int lastNumber,
                                             Diagnostics& warnings)
{
    const QDir source(folder);
    std::map<int, QString> files;
    for (const QString& name : source.entryList(QDir::Files)) {
        if (!isIconFile(name))
            warnings.push_back(
                {codes::strayFile, source.filePath(name),
                 Tr::tr("It is not an image whose name starts with a number, so it was left out. "
                        "Name an icon like 12_fan.png.")});
        else if (const auto claimed = claimNumber(files, *leadingNumber(name, pastEveryIcon),
                                                  source.filePath(name), lastNumber);
                 !claimed)
            return Failure(claimed.error());
    }
    if (files.empty())
        return fail(codes::readFailed, folder,
                    source.exists()
                        ? Tr::tr("It holds no image whose name starts with a number. Name the "
                                 "icons like 0.png or 12_fan.svg.")
                        : Tr::tr("There is no such folder. Name the folder that holds the icons."));
    return files;
}

} // namespace t5
