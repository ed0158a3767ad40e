#include "app/cli/command_line.h"
#include "app/cli/set_options.h"
#include "engine/design/theme/firmware_profile.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/icon_files.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5l/formats/icl.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/compile/asset_builder.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/icon_folder.h"
#include "engine/t5uic1/import/lone_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace t5::cli {
namespace {

struct IcoFile {
    static constexpr bool listsSampling = true;
    static QString title() { return Tr::tr("An icon library"); }

    static Result<PackedIcons> load(const QString& path)
    {
        return readFile(path, 16 * megabyte)
            .and_then([&](const Bytes& contents) { return readIconLibrary(contents, path); })
            .map([](const IconLibrary& icons) { return PackedIcons(icons.begin(), icons.end()); });
    }
};

struct IclFile {
    static constexpr bool listsSampling = false;
    static QString title() { return Tr::tr("An ICL file"); }

    /// A wrong checksum is a warning here, since unpacking and packing is how to put it right.
    static Result<PackedIcons> load(const QString& path)
    {
        return readFile(path, 64 * megabyte).and_then([&](const Bytes& contents) {
            auto images = t5l::readIcl(contents, path);
            if (auto fault = images ? t5l::checksumFault(contents, path) : std::nullopt) {
                fault->code.severity = Severity::Warning;
                report(*fault);
            }
            return images;
        });
    }
};

QString samplingOf(ByteView jpeg)
{
    const Sampling sampling = inspectJpeg(jpeg).value_or(JpegHeader()).sampling;
    return sampling == Sampling::Yuv444   ? "4:4:4"
           : sampling == Sampling::Yuv420 ? "4:2:0"
                                          : "other";
}

template <class Format>
struct ListIcons {
    QString file;
    bool json = false;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Format::title()).required();
        syntax.flag("--json", json, Tr::tr("As JSON"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto icons = Format::load(file);
        if (!icons)
            return report(icons.error());
        QJsonArray array;
        for (const auto& [number, icon] : *icons) {
            if (json)
                array.append(QJsonObject{{"number", number},
                                         {"width", icon.size.width},
                                         {"height", icon.size.height},
                                         {"bytes", static_cast<qint64>(icon.jpeg.size())},
                                         {"sampling", samplingOf(icon.jpeg)}});
            else
                print(fill("%1\t%2\t%3", number, icon.size, icon.jpeg.size()) +
                      (Format::listsSampling ? '\t' + samplingOf(icon.jpeg) : QString()));
        }
        if (json)
            printJson({{"icons", array}});
        return ExitStatus::Done;
    }
};

template <class Format>
struct UnpackIcons {
    QString file;
    QString output;
    bool addsNames = false;
    QString firmware;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Format::title()).required();
        syntax
            .output("-o,--output", "DIR", output,
                    Tr::tr("For the icons' own JPEGs, such as 012.jpg"))
            .required();
        if (std::is_same_v<Format, IcoFile>) {
            syntax.flag("--names", addsNames,
                        Tr::tr("Name an Ender's icons too, as in 013_Back.jpg"));
            declareFirmware(syntax, firmware,
                            Tr::tr("Whose names, if not those that suit the icons"));
        }
    }

    /// Those of the library that has the most of these icons, in their sizes.
    [[nodiscard]] Result<QMap<int, QString>> namesFor(const PackedIcons& icons) const
    {
        QMap<int, QString> best;
        std::ptrdiff_t most = firmware.isEmpty() ? std::ssize(icons) / 2 : -1;
        for (const QString& name :
             firmware.isEmpty() ? FirmwareProfile::names() : QStringList{firmware}) {
            const auto profile = FirmwareProfile::load(name);
            if (!profile)
                return Failure(profile.error());
            for (const int library : (*profile)->libraries) {
                QMap<int, QString> names;
                std::ptrdiff_t fitting = 0;
                for (const auto& [number, icon] : icons) {
                    if (const FirmwareIcon* known = (*profile)->icon(library, number)) {
                        names[number] = known->name;
                        fitting += known->size == icon.size ? 1 : 0;
                    }
                }
                best = fitting > most ? names : best;
                most = std::max(most, fitting);
            }
        }
        if (best.isEmpty())
            return fail(codes::firmwareInvalid, file,
                        Tr::tr("Its icons are those of no known firmware. Name one with "
                               "--firmware, or leave out --names."));
        return best;
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto warnings = Format::load(file).and_then([this](const PackedIcons& icons) {
            return (addsNames || !firmware.isEmpty() ? namesFor(icons) : QMap<int, QString>())
                .and_then([&](const QMap<int, QString>& names) {
                    return unpackIcons(icons, output, names);
                });
        });
        return warnings ? report(*warnings) : report(warnings.error());
    }
};

struct PackIcons {
    QString folder;
    QString output;
    int quality = LibraryAsset().quality;
    int maxBanks = 0;
    Color matte = black;

    void declare(Syntax& syntax)
    {
        syntax.input("DIR", "", folder, Tr::tr("Images whose names start with their numbers"))
            .required();
        syntax.integer("--quality", "N", quality, minJpegQuality, maxJpegQuality,
                       Tr::tr("For what is not a JPEG for the panel already (default: 95)"));
        syntax.integer("--banks", "N", maxBanks, 1, bankCount,
                       Tr::tr("Lower the quality until it fits this many banks"));
        const auto takeColor = [this](const QString& text) {
            const auto color = ColorValue::parse(text.startsWith('#') ? text : '#' + text);
            matte = color.value_or(ColorValue()).own;
            return color.has_value();
        };
        syntax.parsed("--matte", "RRGGBB", Tr::tr("a colour such as 082030"), takeColor,
                      Tr::tr("What transparent parts become (default: black, for filtering)"));
        syntax
            .output("-o,--output", "FILE", output,
                    Tr::tr("The library; its name's number is its first bank"))
            .required();
    }

    /// A library that runs past the last bank from its name's number can still be renamed.
    [[nodiscard]] Diagnostics faultsOf(const Bytes& contents) const
    {
        const QString name = QFileInfo(output).fileName();
        Diagnostics faults =
            checkSet({{}, {{roleOf(name) == FileRole::IconLibrary ? name : "0.ICO", contents}}});
        for (Diagnostic& fault : faults) {
            fault.file = output;
            fault.code.severity = Severity::Warning;
        }
        return faults;
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto lone = loadIconFolder(folder, matte);
        if (!lone)
            return report(lone.error());
        lone->project.libraries[0].quality = quality;
        lone->project.libraries[0].maxBanks = maxBanks;
        lone->project.libraries[0].name = QFileInfo(output).fileName();
        const auto assets = AssetBuilder().build(lone->project, lone->images);
        const auto contents = loneFileContents(CardPart::Icons, *assets, folder);
        if (!contents)
            return report(contents.error());
        report(lone->warnings);
        for (const Problem& problem : assets->problems)
            report(Diagnostic{problem.diagnostic.code,
                              problem.diagnostic.file.isEmpty() ? output : problem.diagnostic.file,
                              problem.diagnostic.message});
        report(faultsOf(*contents));
        return report(writeOutputs({{output, *contents}}));
    }
};

struct PackImages {
    QString folder;
    QString output;
    int quality = 92;

    void declare(Syntax& syntax)
    {
        syntax.input("DIR", "", folder, Tr::tr("Images whose names start with their numbers"))
            .required();
        syntax.integer("--quality", "N", quality, minJpegQuality, maxJpegQuality,
                       Tr::tr("For what is not a JPEG for the panel already (default: 92)"));
        syntax
            .output("-o,--output", "FILE", output,
                    Tr::tr("The ICL file; its name's number is its first slot"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        Diagnostics warnings;
        const auto images = t5l::loadImageFolder(folder, quality, warnings);
        report(warnings);
        return report(images.and_then([this](const t5l::Icl& all) {
            return writeOutputs({{output, t5l::writeIcl(all)}});
        }));
    }
};

struct ConvertPicture {
    QString image;
    QString output;
    PictureRecipe recipe;

    void declare(Syntax& syntax)
    {
        const auto takeSize = [this](const QString& text) {
            const QStringList sides = text.toLower().split('x');
            recipe.glass = {sides.value(0).toInt(), sides.value(1).toInt()};
            return sides.size() == 2 && !recipe.glass.isEmpty() &&
                   std::max(recipe.glass.width, recipe.glass.height) <= 2048;
        };
        const auto takeCrop = [this](const QString& text) {
            std::vector<int> parts;
            for (const QString& part : text.split(','))
                parts.push_back(part.trimmed() == QString::number(part.toUShort()) ? part.toUShort()
                                                                                   : -1);
            const bool isValid =
                parts.size() == 4 && std::ranges::min(parts) >= 0 && parts[2] > 0 && parts[3] > 0;
            recipe.crop = isValid ? Rect::at({parts[0], parts[1]}, {parts[2], parts[3]}) : Rect();
            return isValid;
        };
        const QStringList turns{"0", "90", "180", "270"};
        syntax.input("IMAGE", "", image, Tr::tr("PNG, JPEG, BMP, GIF, SVG and more")).required();
        syntax
            .parsed("--size", "WxH", Tr::tr("a size such as 480x272, of at most 2048 a side"),
                    takeSize, Tr::tr("The panel's, as its glass lies"))
            .required();
        syntax.choice<Rotation>("--rotation", turns, recipe.rotation,
                                Tr::tr("The panel's; 90 for an Ender-3 V2"));
        syntax.choice<Fit>("--fit", {"cover", "contain", "stretch"}, recipe.fit,
                           Tr::tr("If the shapes differ (default: cover)"));
        syntax.parsed("--crop", "X,Y,W,H", Tr::tr("four numbers such as 0,100,960,544"), takeCrop,
                      Tr::tr("Use only this part of the image"));
        syntax.choice<Rotation>("--turn", turns, recipe.turn,
                                Tr::tr("Turn the image clockwise, after cropping"));
        syntax.output("-o,--output", "JPG", output, Tr::tr("Within 32,768 bytes")).required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        if (const QString suffix = QFileInfo(output).suffix().toLower();
            partOfFile(output) == CardPart::Pictures && !suffix.startsWith("jp"))
            return usageError(fill(Tr::tr("%1: the picture is a JPEG. Name it .jpg."), output));
        return report(readSourceFile(image)
                          .and_then([this](const Bytes& source) {
                              report(unreadLinks(source, image));
                              return convertPicture(source, image, recipe);
                          })
                          .and_then([this](Bytes jpeg) {
                              return writeOutputs({{output, std::move(jpeg)}});
                          }));
    }
};

} // namespace

void addImageCommands(CommandLine& commands)
{
    commands.addFamily({"ico", Tr::tr("List, unpack or pack an icon library"), "list 9.ICO"});
    commands.add<ListIcons<IcoFile>>(
        {"ico list", Tr::tr("Each icon's number, size, bytes and sampling, one a line"), "9.ICO"});
    commands.add<UnpackIcons<IcoFile>>(
        {"ico unpack", Tr::tr("Write each icon as a file"), "9.ICO -o icons"});
    commands.add<PackIcons>(
        {"ico pack", Tr::tr("Make a library of a folder of images"), "icons --banks 7 -o 9.ICO"});
    commands.add<ConvertPicture>({"picture",
                                  Tr::tr("Make the best full-screen JPEG that the panel takes"),
                                  "photo.png --size 480x272 --rotation 90 -o 0_start.jpg"});
}

void addIclCommands(CommandLine& commands)
{
    commands.addFamily(
        {"icl", Tr::tr("List, unpack or pack the images of a T5L panel"), "list 32.icl"});
    commands.add<ListIcons<IclFile>>(
        {"icl list", Tr::tr("Each image's number, size and bytes, one a line"), "32.icl"});
    commands.add<UnpackIcons<IclFile>>(
        {"icl unpack", Tr::tr("Write each image as a standard JPEG"), "32.icl -o pages"});
    commands.add<PackImages>(
        {"icl pack", Tr::tr("Make an ICL file of a folder of images"), "pages -o 32.icl"});
}

} // namespace t5::cli
