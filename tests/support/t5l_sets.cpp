#include "tests/support/t5l_sets.h"

#include "engine/pixels/qt_images.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/values/qt_bytes.h"

#include <QDataStream>
#include <QPainter>
#include <QtMath>

#include <numeric>

namespace t5::test {
namespace {

constexpr std::size_t recordBytes = 32;

Bytes sampleFont()
{
    Bytes font;
    for (std::size_t width = 4; width <= 64; ++width) {
        for (std::size_t code = 0; code < 128; ++code) {
            font.push_back(static_cast<std::uint8_t>(code == ' ' ? 0 : code));
            font.resize(font.size() + 2 * width * ((width + 7) / 8) - 1);
        }
    }
    return font;
}

Bytes displayFile(const std::map<int, std::vector<Bytes>>& pages)
{
    Bytes file = toBytes("\x14"
                         "DGUS_2\x10");
    file.resize(0x4000);
    for (const auto& [page, records] : pages) {
        writeBigEndian(std::span(file).subspan(8, 2), static_cast<std::size_t>(page));
        writeBigEndian(std::span(file).subspan(0x10 + 4 * static_cast<std::size_t>(page), 4),
                       records.size() << 24U | file.size());
        for (const Bytes& record : records)
            append(file, record);
    }
    file.resize(file.size() + recordBytes, 0xFF);
    return file;
}

Bytes addressed(std::uint8_t opcode, int vp)
{
    return {opcode, static_cast<std::uint8_t>(vp >> 8), static_cast<std::uint8_t>(vp)};
}

} // namespace

Bytes sparseHex(const QString& text, std::size_t length)
{
    Bytes bytes;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        if (word.startsWith('@'))
            bytes.resize(word.mid(1).toUInt(nullptr, 16));
        else
            append(bytes, hex(qPrintable(word)));
    }
    bytes.resize(length);
    return bytes;
}

PackedIcon iclImage(const QImage& image)
{
    return t5l::toIclImage(toPng(image), {}, 100).value();
}

Bytes markedProgram(const QString& code)
{
    return sparseHex(code + " @F8 FFFF 4457494E5435", 0x100);
}

QByteArray intelHex(ByteView image)
{
    QByteArray text;
    for (std::size_t at = 0; at < image.size(); at += 16) {
        const ByteView data = image.subspan(at, std::min<std::size_t>(16, image.size() - at));
        Bytes record = addressed(static_cast<std::uint8_t>(data.size()), static_cast<int>(at));
        record.push_back(0);
        append(record, data);
        record.push_back(
            static_cast<std::uint8_t>(-std::accumulate(record.begin(), record.end(), 0)));
        text += ':' + toQByteArray(record).toHex().toUpper() + '\n';
    }
    return text + ":00000001FF\n";
}

Bytes toolPage(const QString& name, int vp, Point at)
{
    const auto text = [](const QString& words) {
        return QString::asprintf("%02X", static_cast<int>(words.toUtf8().size())) +
               words.toUtf8().toHex();
    };
    const auto number = [](int value) {
        return QString::asprintf("%02X%02X0000", value & 0xFF, value >> 8);
    };
    // Each class has its number, name, members, their kinds and types, its library, and the values.
    return hex(qPrintable(
        "00 01000000 FFFFFFFF 01000000 00000000 0C 02000000" + text("Tool") + "05 01000000" +
        text("Control") + number(3) + text("Base+f13Type") + text("ConfigVar") + text("Rectangle") +
        "00 02 02 08 02000000" + number(106) + "09 03000000" + "04 04000000" + text("Box") +
        number(2) + text("x") + text("y") + "00 00 08 08" + number(at.x) + number(at.y) +
        "05 03000000" + text("Settings") + number(2) + text("Var_Name") + text("Var_Point") +
        "01 00 08 02000000 06 05000000" + text(name) + number(vp) + "0B"));
}

Bytes sampleWav()
{
    constexpr int rate = 44'100;
    QByteArray file = QByteArray("RIFF") + QByteArray::fromHex("AC580100") + "WAVEfmt " +
                      QByteArray::fromHex("10000000 0100 0200 44AC0000 10B10200 0400 1000") +
                      "data" + QByteArray::fromHex("88580100");
    QDataStream out(&file, QIODevice::Append);
    out.setByteOrder(QDataStream::LittleEndian);
    for (int index = 0; index < rate / 2; ++index) {
        const auto sample =
            static_cast<qint16>(16'000 * std::sin(qDegreesToRadians(360.0 * 440 * index / rate)));
        out << sample << sample;
    }
    return copyOf(file);
}

T5lSet::T5lSet(Size screen) : config(sparseHex("54354C4331 38 00 10 20 28 001C 64 0A 1770", 46))
{
    for (int page = 0; const Color color : {black, blue, white})
        pages[page++] = iclImage(flatImage(screen, color));
    for (int id = 0; const Color color : {red, green, blue})
        icons[id++] = iclImage(flatImage({16, 8}, color));
    QImage halves = flatImage({32, 8}, red);
    QPainter(&halves).fillRect(0, 0, 16, 8, Qt::black);
    icons[3] = iclImage(halves);
    for (int id = 10; id <= 21; ++id)
        icons[id] = iclImage(flatImage({id, 8}, red));
    others.push_back({"0_ascii.HZK", sampleFont()});
}

void T5lSet::display(int page, const QString& record)
{
    Bytes bytes = sparseHex("5A " + record, recordBytes);
    if (bytes[2] == 0 && bytes[3] == 0)
        bytes[2] = bytes[3] = 0xFF;
    bytes[5] = 13;
    displays[page].push_back(bytes);
}

void T5lSet::touch(const QString& record, std::size_t length)
{
    Bytes bytes = sparseHex(record, length);
    for (std::size_t block = 16; block < length; block += 16)
        bytes[block] = 0xFE;
    append(touches, bytes);
}

DwinSet T5lSet::files() const
{
    DwinSet set{"DWIN_SET", others};
    Bytes touchFile = touches;
    append(touchFile, hex("FFFF"));
    set.files.insert(set.files.end(), {{"13TouchFile.bin", touchFile},
                                       {"14ShowFile.bin", displayFile(displays)},
                                       {"32.icl", t5l::writeIcl(pages)},
                                       {"40.icl", t5l::writeIcl(icons)},
                                       {"T5LCFG.CFG", config}});
    return set;
}

t5l::Panel T5lSet::boot(t5l::PanelOptions options) const
{
    return t5l::Panel(t5l::Card::read(files()).value(), options);
}

QString T5lSet::save(const Scratch& scratch, const QString& folder) const
{
    for (const SetFile& file : files().files)
        scratch.write(folder + "/DWIN_SET/" + file.name, file.contents);
    return scratch.path(folder);
}

void poke(t5l::Panel& panel, int vp, const Bytes& data)
{
    Bytes body = addressed(0x82, vp);
    append(body, data);
    panel.feed(t5l::frameFor(body, false));
    std::ignore = panel.takeReplies();
}

std::string peek(t5l::Panel& panel, int vp, int words)
{
    constexpr std::size_t headerBytes = 7;
    Bytes body = addressed(0x83, vp);
    body.push_back(static_cast<std::uint8_t>(words));
    std::ignore = panel.takeReplies();
    panel.feed(t5l::frameFor(body, false));
    const Bytes reply = panel.takeReplies();
    return toHex(ByteView(reply).subspan(std::min(headerBytes, reply.size())));
}

std::string tap(t5l::Panel& panel, Point point, Duration length)
{
    panel.operate(panel.touch(TouchPhase::Press, point));
    panel.advance(length);
    panel.operate(panel.touch(TouchPhase::Release, point));
    return toHex(panel.takeReplies());
}

std::string lettersAt(const Surface& screen, Point start, int count, int pitch, Color color)
{
    std::string text;
    for (int cell = 0; cell < count; ++cell) {
        int code = 0;
        for (int bit = 0; bit < 8; ++bit)
            code = 2 * code + (screen.at(start + Point{cell * pitch + bit, 0}) == color ? 1 : 0);
        text += code == 0 ? ' ' : static_cast<char>(code);
    }
    return text;
}

} // namespace t5::test
