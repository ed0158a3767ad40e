#include "app/cli/command_line.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/font_builder.h"
#include "engine/fonts/font_sheets.h"

namespace t5::cli {
namespace {

void declareDigits(Syntax& syntax, BigDigits& digits, const QString& help)
{
    syntax.choice<BigDigits>("--digits", {"none", "64x120", "44x80"}, digits, help);
}

struct TypefaceOptions {
    QString file;
    QString face;
    GlyphStyle style;

    void declareStyle(Syntax& syntax, const std::string& prefix, Option of)
    {
        syntax
            .text(prefix + "face", "NAME|N", face,
                  Tr::tr("Which face of a collection (default: Simplified Chinese, or the first)"))
            .needs(of);
        syntax
            .integer(prefix + "size", "PERCENT", style.size, 40, 160,
                     Tr::tr("Of the size that fills the cell (default: 100)"))
            .needs(of);
        syntax
            .integer(prefix + "baseline", "PERCENT", style.baseline, -50, 50,
                     Tr::tr("Raise it by this much of the cell"))
            .needs(of);
        syntax
            .integer(prefix + "threshold", "PERCENT", style.threshold, 1, 100,
                     Tr::tr("Lower is bolder (default: 50)"))
            .needs(of);
    }

    [[nodiscard]] Result<std::optional<StyledTypeface>> open(bool isForWide) const
    {
        if (file.isEmpty())
            return std::nullopt;
        return Typeface::open(file, face).and_then([&](const Typeface& typeface) {
            return checkCoverage(typeface, isForWide, file).map([&] {
                return std::optional(StyledTypeface{typeface, style});
            });
        });
    }
};

struct BuildFont {
    TypefaceOptions narrow;
    TypefaceOptions wide;
    BigDigits digits = BigDigits::Size64x120;
    QString output;

    void declare(Syntax& syntax)
    {
        narrow.declareStyle(
            syntax, "--",
            syntax.input("FONT", "", narrow.file, Tr::tr("A TTF, OTF, BDF or PCF file"))
                .required());
        wide.declareStyle(
            syntax, "--cjk-",
            syntax.input(
                "--cjk", "FONT", wide.file,
                Tr::tr(
                    "For the GB2312 block (default: FONT if it has Chinese, else the built-in)")));
        declareDigits(syntax, digits,
                      Tr::tr("A font holds one size of big digits (default: 64x120)"));
        syntax.output("-o,--output", "HZK", output, Tr::tr("The panel loads it as 0T5UIC1.HZK"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto forNarrow = narrow.open(false);
        const auto forWide = wide.open(true);
        if (!forNarrow || !forWide)
            return report((forNarrow ? forWide : forNarrow).error());
        return report(writeOutputs(
            {{output, drawFont(*builtInFont(), {*forNarrow, *forWide, digits}).bytes()}}));
    }
};

struct UnpackFont {
    QString file;
    QString output;
    BigDigits digits = BigDigits::None;

    void declare(Syntax& syntax)
    {
        syntax.input("HZK", "", file, Tr::tr("A font file")).required();
        declareDigits(syntax, digits, Tr::tr("Also give the big digits a sheet"));
        syntax.output("-o,--output", "DIR", output, Tr::tr("For a PNG sheet of each size"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto warnings = readFile(file, 16 * megabyte).and_then([this](const Bytes& contents) {
            return unpackFont(contents, file, output, digits);
        });
        return warnings ? report(*warnings) : report(warnings.error());
    }
};

struct PackFont {
    QString folder;
    QString output;
    bool repairs = false;

    void declare(Syntax& syntax)
    {
        syntax.input("DIR", "", folder, Tr::tr("The sheets, as unpack writes them")).required();
        syntax.flag("--repair", repairs,
                    Tr::tr("Restore broken QR tables even if no sheet was changed"));
        syntax.output("-o,--output", "HZK", output, Tr::tr("The panel loads it as 0T5UIC1.HZK"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto contents = packFont(folder, repairs);
        if (!contents)
            return report(contents.error());
        if (!Font::read(*contents, output, Font())->hasIntactQrTables())
            report(brokenQrTables(output));
        return report(writeOutputs({{output, *contents}}));
    }
};

} // namespace

void addFontCommands(CommandLine& commands)
{
    commands.addFamily({"font", Tr::tr("Build, unpack or pack a font file"),
                        "build DejaVuSansMono.ttf -o 0T5UIC1.HZK"});
    commands.add<BuildFont>({"font build", Tr::tr("Draw every size from a desktop font"),
                             "DejaVuSansMono.ttf --cjk wqy-microhei.ttc -o 0T5UIC1.HZK"});
    commands.add<UnpackFont>(
        {"font unpack", Tr::tr("Write the glyphs as PNG sheets"), "0T5UIC1.HZK -o sheets"});
    commands.add<PackFont>(
        {"font pack", Tr::tr("Make a font file of PNG sheets"), "sheets -o 0T5UIC1.HZK"});
}

} // namespace t5::cli
