#include "engine/fonts/font_sheets.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/files/replaced_files.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"

#include <QCryptographicHash>
#include <QDir>

#include <ranges>

namespace t5 {
namespace {

/// The original's SHA-256, then the original XOR what its sheets alone give.
constexpr auto remainderName = "other-bits.bin";
constexpr std::size_t digestBytes = 32;

Bytes digestOf(ByteView contents)
{
    return copyOf(QCryptographicHash::hash(QByteArrayView(contents), QCryptographicHash::Sha256));
}

Size sheetSize(const TableShape& shape)
{
    return {shape.columns * shape.cell.width, shape.count / shape.columns * shape.cell.height};
}

Point cornerOf(int index, const TableShape& shape)
{
    return {index % shape.columns * shape.cell.width, index / shape.columns * shape.cell.height};
}

/// The sheets in a folder, whatever the letter case of their names.
std::map<GlyphTable, QString> sheetsIn(const QDir& folder)
{
    std::map<GlyphTable, QString> paths;
    for (const QString& name : folder.entryList(QDir::Files)) {
        if (const auto table = tableOfSheet(name))
            paths[*table] = folder.filePath(name);
    }
    return paths;
}

/// A blank font with these sheets. The big digits come last, since they lie in the GB2312 block.
Result<Bytes> fontFromSheets(const std::map<GlyphTable, std::pair<QString, Bytes>>& sheets)
{
    Font font;
    for (const auto& [table, sheet] : std::views::reverse(sheets)) {
        const auto glyphs = readSheet(sheet.second, table, sheet.first);
        if (!glyphs)
            return Failure(glyphs.error());
        for (int index = 0; const Bitmap& glyph : *glyphs)
            font.setGlyph({table, index++}, glyph);
    }
    Bytes contents = font.bytes();
    contents.resize(isTextSize(sheets.rbegin()->first) ? Font::asciiBytes : Font::fileBytes);
    return contents;
}

void exclusiveOr(Bytes& target, ByteView other)
{
    target.resize(std::max(target.size(), other.size()));
    std::ranges::transform(other, target, target.begin(), std::bit_xor());
}

} // namespace

Bytes sheetOf(const Font& font, GlyphTable table)
{
    const TableShape shape = shapeOf(table);
    QImage sheet(toQSize(sheetSize(shape)), QImage::Format_Grayscale8);
    for (int index = 0; index < shape.count; ++index) {
        const Bitmap glyph = font.glyph({table, index});
        const Point corner = cornerOf(index, shape);
        for (int y = 0; y < shape.cell.height; ++y) {
            for (int x = 0; x < shape.cell.width; ++x)
                sheet.scanLine(corner.y + y)[corner.x + x] = glyph.at({x, y}) ? 255 : 0;
        }
    }
    return toPng(sheet);
}

Result<std::vector<Bitmap>> readSheet(ByteView image, GlyphTable table, const QString& file)
{
    const TableShape shape = shapeOf(table);
    const auto sheet = decodeSourceImage(image, file);
    if (!sheet)
        return Failure(sheet.error());
    if (toSize(sheet->size()) != sheetSize(shape)) {
        return fail(codes::fontInvalid, file,
                    fill(Tr::tr("It is %1 pixels, and the sheet for %2 is %3: %4 cells of %5 in "
                                "each row. Edit an exported sheet without resizing it."),
                         toSize(sheet->size()), keyOf(table), sheetSize(shape), shape.columns,
                         shape.cell));
    }
    std::vector<Bitmap> glyphs;
    glyphs.reserve(static_cast<std::size_t>(shape.count));
    for (int index = 0; index < shape.count; ++index) {
        glyphs.push_back(Bitmap::generate(shape.cell, [&,
                                                       corner = cornerOf(index, shape)](Point p) {
            const QRgb pixel =
                reinterpret_cast<const QRgb*>(sheet->constScanLine(corner.y + p.y))[corner.x + p.x];
            return qAlpha(pixel) >= 128 && qGray(pixel) >= 128;
        }));
    }
    return glyphs;
}

std::optional<GlyphTable> tableOfSheet(const QString& fileName)
{
    for (int index = 0; index < glyphTableCount; ++index) {
        if (const auto table = static_cast<GlyphTable>(index);
            fileName.compare(keyOf(table) + ".png", Qt::CaseInsensitive) == 0)
            return table;
    }
    return std::nullopt;
}

Result<Diagnostics> unpackFont(ByteView contents, const QString& file, const QString& folder,
                               BigDigits digits)
{
    const auto font = Font::read(contents, file, Font());
    if (!font)
        return Failure(font.error());
    const QDir target(folder);
    std::map<GlyphTable, std::pair<QString, Bytes>> sheets;
    FileTransaction transaction;
    for (int index = 0; index < glyphTableCount; ++index) {
        const auto table = static_cast<GlyphTable>(index);
        if (isTextSize(table) || (contents.size() > Font::wideOffset && hasTable(digits, table))) {
            const auto& [path, sheet] =
                sheets[table] = {target.filePath(keyOf(table) + ".png"), sheetOf(*font, table)};
            transaction.write(path, sheet);
        }
    }
    for (const auto& [table, path] : sheetsIn(target)) {
        if (!sheets.contains(table) || sheets[table].first != path)
            transaction.remove(path);
    }

    if (Bytes usual = fontFromSheets(sheets).value(); std::ranges::equal(usual, contents)) {
        transaction.remove(target.filePath(remainderName));
    } else {
        exclusiveOr(usual, contents);
        Bytes remainder = digestOf(contents);
        append(remainder, ByteView(usual).first(contents.size()));
        transaction.write(target.filePath(remainderName), remainder);
    }
    return commitKeepingCopies(transaction, folder);
}

Result<Bytes> packFont(const QString& folder, bool repairs)
{
    const QDir source(folder);
    std::map<GlyphTable, std::pair<QString, Bytes>> sheets;
    auto paths = sheetsIn(source);
    for (int index = 0; index < textFontCount; ++index) {
        const auto table = static_cast<GlyphTable>(index);
        paths.try_emplace(table, source.filePath(keyOf(table) + ".png"));
    }
    for (const auto& [table, path] : paths) {
        auto sheet = readFile(path, maxSourceFileBytes);
        if (!sheet)
            return Failure(sheet.error());
        sheets[table] = {path, std::move(*sheet)};
    }
    if (sheets.contains(tableOf(FontSize::Digits64)) &&
        sheets.contains(tableOf(FontSize::Digits44)))
        return fail(codes::fontInvalid, folder,
                    Tr::tr("It has sheets for both sizes of big digits, and a font holds one. "
                           "Remove the other."));
    if (!isTextSize(sheets.rbegin()->first) && !sheets.contains(GlyphTable::Wide))
        return fail(codes::fontInvalid, folder,
                    Tr::tr("It has big digits, which lie inside the GB2312 block, and no "
                           "gb2312.png. Add that sheet, or remove the digits."));

    auto contents = fontFromSheets(sheets);
    const QString remainderPath = source.filePath(remainderName);
    if (!contents || !QFileInfo::exists(remainderPath))
        return contents;
    const auto remainder = readFile(remainderPath, megabyte);
    if (!remainder)
        return Failure(remainder.error());
    const ByteView bits = ByteView(*remainder).subspan(std::min(digestBytes, remainder->size()));
    if (!Font::read(bits, {}, Font()))
        return fail(
            codes::fontInvalid, remainderPath,
            Tr::tr("It is cut short or damaged. Unpack the font again, or delete this file."));

    // A GB2312 sheet that was added or removed since then decides the length.
    const bool sameParts =
        (bits.size() > Font::wideOffset) == (contents->size() > Font::wideOffset);
    const std::size_t length = sameParts ? bits.size() : contents->size();
    exclusiveOr(*contents, sameParts ? bits : bits.first(Font::asciiBytes));
    contents->resize(length);
    if (!repairs && startsWith(*remainder, digestOf(*contents)))
        return contents;
    Font font = Font::read(*contents, folder, Font()).value();
    font.repairQrTables();
    std::copy_n(font.bytes().begin(), length, contents->begin());
    return contents;
}

} // namespace t5
