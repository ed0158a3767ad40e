#include "engine/bundle/icon_folder.h"

#include "engine/assets/icon_conversion.h"
#include "engine/bundle/lone_file.h"
#include "engine/bundle/set_import.h"
#include "engine/project/edit/icon_edits.h"
#include "engine/project/edit/image_edits.h"
#include "engine/support/codes.h"
#include "engine/support/replaced_files.h"
#include "engine/support/tr.h"

#include <QDir>

namespace t5 {
namespace {

bool isIconFile(const QString& name)
{
    return leadingNumber(name) && partOfFile(name) == CardPart::Pictures;
}

class FolderLoader {
public:
    FolderLoader(const QString& folder, Color matte) : m_matte(matte)
    {
        m_lone.images = ImageStore(QDir(folder).absolutePath());
    }

    Result<> add(const QString& path, int number)
    {
        const auto files = m_lone.images.importFrames(path);
        if (!files)
            return Failure(files.error());
        for (const QString& file : *files) {
            if (number >= iconSlotCount)
                return fail(
                    codes::valueInvalid, path,
                    fill(Tr::tr("It would be icon %1, and the last number is 255. Rename it."),
                         number));
            if (const auto [owner, isFree] = m_owners.try_emplace(number, path); !isFree)
                return fail(
                    codes::valueInvalid, path,
                    fill(Tr::tr(
                             "It would be icon %1, and so would %2. Rename or remove one of them."),
                         number, QFileInfo(owner->second).fileName()));
            warnIfTooLarge(path, file);
            IconAsset icon = newIcon(m_lone.project, m_lone.images, file);
            // Its own size, whatever the screen. An odd width is for the check to point out.
            icon.size = {};
            icon.keepsBytes =
                icon.keepsBytes || (QFileInfo(path).fileName() == iconFileName(number));
            icon.name = QString::number(number);
            icon.number = number++;
            icon.matte = {m_matte};
            m_lone.project.libraries[0].icons << icon;
        }
        return {};
    }

    LoadedProject& result() { return m_lone; }

private:
    void warnIfTooLarge(const QString& path, const QString& file)
    {
        const auto size = m_lone.images.get(file).and_then(
            [&](const auto& source) { return sourceImageSize(source->contents, path); });
        if (size && std::max(size->width, size->height) > longestIconSide)
            m_lone.warnings.push_back(
                {codes::iconScaled, path,
                 fill(Tr::tr("It is %1, and no screen is longer than %2 pixels, so it is scaled "
                             "down to that. Give it the size that you want."),
                      *size, longestIconSide)});
    }

    Color m_matte;
    LoadedProject m_lone = newLoneFile(CardPart::Icons);
    std::map<int, QString> m_owners;
};

} // namespace

Result<Diagnostics> unpackIcons(const IconLibrary& icons, const QString& folder)
{
    const QDir target(folder);
    QStringList others = target.entryList(QDir::Files);
    FileTransaction transaction;
    for (const auto& [number, icon] : icons) {
        transaction.write(target.filePath(iconFileName(number)), icon.jpeg);
        others.removeOne(iconFileName(number));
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

Result<LoadedProject> loadIconFolder(const QString& folder, Color matte)
{
    const QDir source(folder);
    FolderLoader loader(folder, matte);
    for (const QString& name : source.entryList(QDir::Files)) {
        if (!isIconFile(name))
            loader.result().warnings.push_back(
                {codes::strayFile, source.filePath(name),
                 Tr::tr("It is not an image whose name starts with a number, so it was left out. "
                        "Name an icon like 12_fan.png.")});
        else if (const auto added = loader.add(source.filePath(name), *leadingNumber(name)); !added)
            return Failure(added.error());
    }
    if (loader.result().project.libraries[0].icons.isEmpty()) {
        return fail(codes::readFailed, folder,
                    source.exists()
                        ? Tr::tr("It holds no image whose name starts with a number. Name the "
                                 "icons like 0.png or 12_fan.svg.")
                        : Tr::tr("There is no such folder. Name the folder that holds the icons."));
    }
    return std::move(loader.result());
}

} // namespace t5
