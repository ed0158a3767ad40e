#include "engine/t5uic1/check/firmware_check.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"

#include <set>

namespace t5 {

namespace {

/// The sizes of the icons, by their numbers.
using Sizes = std::map<int, Size>;

struct Stock {
    std::map<int, Sizes> libraries;
    std::set<int> pictures;
    QString ending = ".ICO";
};

/// What cannot be read is for the other checks to report.
Stock stockOf(const DwinSet& set)
{
    Stock stock;
    for (const SetFile& file : set.files) {
        if (const auto number = dacai::libraryNumber(file.name)) {
            stock.ending = ".zico";
            for (const auto& [icon, pixels] :
                 dacai::readLibrary(file.contents, {}).value_or(dacai::Library()))
                stock.libraries[*number][icon] = pixels.size();
        } else if (const auto picture = dacai::pictureNumber(file.name)) {
            stock.pictures.insert(*picture);
        } else if (roleOf(file.name) == FileRole::Picture) {
            stock.pictures.insert(banksOf(file).first);
        } else if (roleOf(file.name) == FileRole::IconLibrary) {
            for (const auto& [icon, packed] :
                 readIconLibrary(file.contents, {}).value_or(IconLibrary()))
                stock.libraries[banksOf(file).first][icon] = packed.size;
        }
    }
    return stock;
}

QString listed(const QList<const FirmwareIcon*>& icons,
               const std::function<QString(const FirmwareIcon&)>& detail)
{
    constexpr qsizetype mostListed = 12;
    QStringList parts;
    for (const FirmwareIcon* icon : icons.mid(0, mostListed))
        parts << fill("%1 \"%2\"%3", icon->number, icon->name, detail(*icon));
    return parts.join(", ") +
           (icons.size() > mostListed ? fill(", … (%1)", icons.size()) : QString());
}

Diagnostic missingLibrary(int library, const Stock& stock, const FirmwareProfile& profile,
                          const QString& location)
{
    const auto hasTheIcons = [&](const auto& entry) {
        const auto isThere = [&](const FirmwareIcon& icon) {
            return icon.library == library && entry.second.contains(icon.number) &&
                   entry.second.at(icon.number) == icon.size;
        };
        return 2 * std::ranges::count_if(profile.icons, isThere) >
               std::ranges::count(profile.icons, library, &FirmwareIcon::library);
    };
    const auto other = std::ranges::find_if(stock.libraries, hasTheIcons);
    const QString wanted = QString::number(library) + stock.ending;
    return {codes::missingLibrary, location,
            other != stock.libraries.end()
                ? fill(Tr::tr("The firmware wants %1, and the card has %2, so no icon will show. "
                              "Export it with --firmware %3."),
                       wanted, QString::number(other->first) + stock.ending, profile.name)
                : fill(Tr::tr("The firmware wants %1, and the card has no such icons. Export it "
                              "with --firmware %2, which draws them."),
                       wanted, profile.name)};
}

} // namespace

Diagnostics checkForFirmware(const DwinSet& set, const FirmwareProfile& profile)
{
    const Stock stock = stockOf(set);
    Diagnostics found;
    for (const int library : profile.libraries) {
        if (!stock.libraries.contains(library)) {
            found.push_back(missingLibrary(library, stock, profile, set.location));
            continue;
        }
        const Sizes& sizes = stock.libraries.at(library);
        QList<const FirmwareIcon*> missing;
        QList<const FirmwareIcon*> misfits;
        for (const FirmwareIcon& icon : profile.icons) {
            if (icon.library == library && icon.isUsed &&
                (!sizes.contains(icon.number) || sizes.at(icon.number) != icon.size))
                (sizes.contains(icon.number) ? misfits : missing) << &icon;
        }
        const QString file = QString::number(library) + stock.ending;
        if (!missing.isEmpty())
            found.push_back(
                {codes::missingIcon, set.location,
                 fill(Tr::tr("%1 lacks icons that the firmware draws: %2. Add them, or export with "
                             "--firmware."),
                      file, listed(missing, [](const FirmwareIcon&) { return QString(); }))});
        if (!misfits.isEmpty())
            found.push_back({codes::iconSize, set.location,
                             fill(Tr::tr("%1 has icons of another size than the firmware lays out: "
                                         "%2. Resize them, or export with --firmware."),
                                  file, listed(misfits, [&](const FirmwareIcon& icon) {
                                      return ' ' + fill(Tr::tr("(%1 for %2)"),
                                                        sizes.at(icon.number), icon.size);
                                  }))});
    }
    for (const auto& [number, name] : profile.pictures) {
        if (!stock.pictures.contains(number))
            found.push_back({codes::missingPicture, set.location,
                             fill(Tr::tr("The firmware wants picture %1, \"%2\". Add it, or export "
                                         "with --firmware."),
                                  number, name)});
    }
    return found;
}

} // namespace t5
