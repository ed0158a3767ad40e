#include "engine/t5l/formats/touch_file.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/values/qt_bytes.h"

#include <QMap>

#include <deque>
#include <map>

namespace t5::t5l {
namespace {

constexpr std::size_t blockBytes = 16;
constexpr std::uint8_t uploading = 0xFE;
constexpr std::uint8_t silent = 0xFD;
/// Every block of a record but the first starts with it.
constexpr std::uint8_t continuation = 0xFE;

template <class... Kinds>
std::size_t sizeOf(std::uint8_t type,
                   const std::variant<OtherControl, BasicTouch, GbkInput, Kinds...>& /*any*/)
{
    return std::max({blockBytes, (type == Kinds::type ? Kinds::size : 0)...});
}

template <class... Kinds>
Touch decode(ByteView record, const std::variant<OtherControl, BasicTouch, GbkInput, Kinds...>& any)
{
    const std::uint8_t type = record[15];
    Touch touch = OtherControl{type};
    if (record.size() < sizeOf(type, any))
        return touch;
    if (type == GbkInput::type && record[GbkInput::size - 1] != 0)
        return readFields<GbkInput>(record);
    std::ignore = ((type == Kinds::type && (touch = readFields<Kinds>(record), true)) || ...);
    return touch;
}

bool isBasic(ByteView record)
{
    return record[14] != uploading && record[14] != silent;
}

} // namespace

TouchControl TouchControl::read(ByteView record)
{
    TouchControl control;
    const FieldReader read(record);
    // The bits above are the number of a sound.
    control.page = static_cast<int>(readBigEndian(record.first(2)) & 0x3FFU);
    read(0x02, "", control.area);
    read(0x0A, "", control.next);
    read(0x0C, "", control.pressedLook);
    control.uploads = record[14] == uploading;
    control.touch = isBasic(record)
                        ? Touch(BasicTouch{record[14] == 0xFF ? std::uint16_t{0}
                                                              : readFields<BasicTouch>(record).key})
                        : decode(record, Touch());
    control.bytes.assign(record.begin(), record.end());
    return control;
}

Bytes TouchControl::written() const
{
    Bytes record(blockBytes);
    std::visit(
        [&]<class Kind>(const Kind& control) {
            if constexpr (requires { Kind::type; }) {
                record.resize(Kind::size);
                record[14] = uploads ? uploading : silent;
                record[15] = Kind::type;
            }
            for (std::size_t block = blockBytes; block < record.size(); block += blockBytes)
                record[block] = continuation;
            Kind::fields(control, FieldWriter(record));
        },
        touch);
    const FieldWriter write(record);
    write(0x00, "", static_cast<std::uint16_t>(page));
    write(0x02, "", area);
    write(0x0A, "", next);
    write(0x0C, "", pressedLook);
    return record;
}

Bytes writeTouchFile(const TouchFile& controls, ByteView old)
{
    const TouchFile before = readTouchFile(old, {}).value_or(TouchFile());
    std::map<int, std::deque<ByteView>> waiting;
    for (const TouchControl& control : controls)
        waiting[control.page].emplace_back(control.bytes);
    std::map<int, int> places;
    for (const TouchControl& control : before)
        ++places[control.page];

    Bytes file;
    const auto take = [&](int page, std::size_t count) {
        for (auto& records = waiting[page]; count > 0 && !records.empty();
             --count, records.pop_front())
            append(file, records.front());
    };
    for (const TouchControl& control : before) {
        take(control.page, --places[control.page] == 0 ? controls.size() : 1);
        old = old.subspan(control.bytes.size());
    }
    for (const TouchControl& control : controls)
        take(control.page, 1);
    const Bytes endMark(2, 0xFF);
    append(file, startsWith(old, endMark) ? old : ByteView(endMark));
    return file;
}

std::optional<std::uint8_t> TouchControl::type() const
{
    return isBasic(bytes) ? std::nullopt : std::optional(bytes[15]);
}

QString TouchControl::title() const
{
    const QMap<int, QString> titles{{0x00, Tr::tr("Number input")},   {0x01, Tr::tr("Pop-up menu")},
                                    {0x02, Tr::tr("Increment")},      {0x03, Tr::tr("Drag")},
                                    {0x04, Tr::tr("Set the clock")},  {0x05, Tr::tr("Return key")},
                                    {0x06, Tr::tr("Text input")},     {0x07, Tr::tr("Parameters")},
                                    {0x08, Tr::tr("Copy on press")},  {0x09, Tr::tr("Rotary")},
                                    {0x0A, Tr::tr("Relative swipe")}, {0x0B, Tr::tr("Page swipe")},
                                    {0x0C, Tr::tr("Icon swipe")},     {0x0D, Tr::tr("Bit button")}};
    return type() ? toQString(toHex(std::array{*type()})) + ' ' +
                        titles.value(*type(), Tr::tr("Unknown"))
                  : Tr::tr("Basic touch");
}

std::optional<Keypad> TouchControl::keypad() const
{
    if (const auto* popup = std::get_if<Popup>(&touch))
        return Keypad{1, popup->page, popup->from, {popup->x, popup->y}, popup->transparency};
    return std::visit(
        [](const auto& control) -> std::optional<Keypad> {
            if constexpr (requires { control.keypad; })
                return control.keypad;
            return std::nullopt;
        },
        touch);
}

Result<TouchFile> readTouchFile(ByteView contents, const QString& file)
{
    if (contents.size() > mostTouchBytes)
        return fail(
            codes::limitExceeded, file,
            Tr::tr("It is larger than the 256 KB that a touch file can be. Generate it again."));
    TouchFile controls;
    for (ByteView rest = contents; !startsWith(rest, std::array<std::uint8_t, 2>{0xFF, 0xFF});) {
        std::size_t size = blockBytes;
        while (size < rest.size() && rest[size] == continuation)
            size += blockBytes;
        if (size > rest.size() || (!isBasic(rest) && size < sizeOf(rest[15], Touch())))
            return fail(codes::layoutCorrupt, file,
                        fill(Tr::tr("It is cut short or damaged at byte %1, before its end mark. "
                                    "Get or generate it again."),
                             contents.size() - rest.size()));
        controls.push_back(TouchControl::read(rest.first(size)));
        rest = rest.subspan(size);
    }
    return controls;
}

} // namespace t5::t5l
