#include "engine/t5uic1/import/icon_folder.h"

#include "engine/design/edit/image_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_names.h"
#include "engine/images/icon_conversion.h"
#include "engine/images/icon_files.h"
#include "engine/t5uic1/import/lone_file.h"

#include <QDir>

namespace t5 {

Result<LoadedProject> loadIconFolder(const QString& folder, Color matte)
{
    LoadedProject lone = newLoneFile(CardPart::Icons);
    lone.images = ImageStore(QDir(folder).absolutePath());
    const auto paths = findIconFiles(folder, iconSlotCount - 1, lone.warnings);
    if (!paths)
        return Failure(paths.error());
    std::map<int, QString> owners;
    for (auto [first, path] : *paths) {
        const auto frames = lone.images.importFrames(path);
        if (!frames)
            return Failure(frames.error());
        for (int number = first; const QString& file : *frames) {
            if (const auto claimed = claimNumber(owners, number, path, iconSlotCount - 1); !claimed)
                return Failure(claimed.error());
            if (const Size size = sourceSizeOf(lone.images, file);
                std::max(size.width, size.height) > longestIconSide)
                lone.warnings.push_back(
                    {codes::iconScaled, path,
                     fill(
                         Tr::tr("It is %1, and no screen is longer than %2 pixels, so it is scaled "
                                "down to that. Give it the size that you want."),
                         size, longestIconSide)});
            IconAsset icon = newIcon(lone.project, lone.images, file);
            // Its own size, whatever the screen. An odd width is for the check to point out.
            icon.size = {};
            icon.keepsBytes =
                icon.keepsBytes || (QFileInfo(path).fileName() == iconFileName(number));
            icon.name = QString::number(number);
            icon.number = number++;
            icon.matte = {matte};
            lone.project.libraries[0].icons << icon;
        }
    }
    return lone;
}

} // namespace t5
