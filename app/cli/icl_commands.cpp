#include "app/cli/command_line.h"
#include "engine/assets/jpeg/jpeg_encoder.h"
#include "engine/support/files.h"
#include "engine/support/tr.h"
#include "engine/t5l/formats/icl.h"

#include <QJsonArray>
#include <QJsonObject>

namespace t5::cli {
namespace {

/// A wrong checksum is a warning here, since unpacking and packing is how to put it right.
Result<t5l::Icl> loadIcl(const QString& path)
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

struct ListImages {
    QString file;
    bool json = false;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Tr::tr("An ICL file")).required();
        syntax.flag("--json", json, Tr::tr("As JSON"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto images = loadIcl(file);
        if (!images)
            return report(images.error());
        QJsonArray array;
        for (const auto& [id, image] : *images) {
            if (json)
                array.append(QJsonObject{{"number", id},
                                         {"width", image.size.width},
                                         {"height", image.size.height},
                                         {"bytes", static_cast<qint64>(image.jpeg.size())}});
            else
                print(fill("%1\t%2\t%3", id, image.size, image.jpeg.size()));
        }
        if (json)
            printJson({{"icons", array}});
        return ExitStatus::Done;
    }
};

struct UnpackImages {
    QString file;
    QString output;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Tr::tr("An ICL file")).required();
        syntax
            .output("-o,--output", "DIR", output,
                    Tr::tr("For the icons' own JPEGs, such as 012.jpg"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto warnings = loadIcl(file).and_then(
            [this](const t5l::Icl& images) { return t5l::unpackIcl(images, output); });
        return warnings ? report(*warnings) : report(warnings.error());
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

} // namespace

void addIclCommands(CommandLine& commands)
{
    commands.addFamily(
        {"icl", Tr::tr("List, unpack or pack the images of a T5L panel"), "list 32.icl"});
    commands.add<ListImages>(
        {"icl list", Tr::tr("Each image's number, size and bytes, one a line"), "32.icl"});
    commands.add<UnpackImages>(
        {"icl unpack", Tr::tr("Write each image as a standard JPEG"), "32.icl -o pages"});
    commands.add<PackImages>(
        {"icl pack", Tr::tr("Make an ICL file of a folder of images"), "pages -o 32.icl"});
}

} // namespace t5::cli
