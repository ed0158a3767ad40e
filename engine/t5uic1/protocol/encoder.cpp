#include "engine/t5uic1/protocol/encoder.h"

#include "engine/t5uic1/protocol/frame.h"

#include <bit>

namespace t5 {
namespace {

class FieldWriter {
public:
    template <class T>
    void field(std::string_view /*name*/, const T& value)
    {
        put(value);
    }

    template <class... T>
    void packed(Bits<T>... bits)
    {
        put(static_cast<std::uint8_t>(
            (((static_cast<unsigned>(bits.value) << std::countr_zero(bits.mask)) & bits.mask) |
             ...)));
    }

    void literal(std::uint8_t byte) { put(byte); }
    void reserved() { literal(0); }

    template <class T>
    void rest(std::string_view /*name*/, const std::vector<T>& items, std::size_t /*minimum*/)
    {
        for (const T& item : items)
            put(item);
    }

    void text(std::string_view name, const Bytes& bytes) { rest(name, bytes, 0); }

    [[nodiscard]] Bytes take() { return std::move(m_bytes); }

private:
    void put(std::uint8_t value) { m_bytes.push_back(value); }
    void put(std::uint16_t value)
    {
        put(static_cast<std::uint8_t>(value >> 8U));
        put(static_cast<std::uint8_t>(value));
    }
    void put(Color color) { put(color.value); }
    void put(Point point)
    {
        put(static_cast<std::uint16_t>(point.x));
        put(static_cast<std::uint16_t>(point.y));
    }
    void put(Rect rect)
    {
        put(rect.topLeft());
        put(rect.bottomRight());
    }
    template <class Enum>
    void put(Enum value)
    {
        static_assert(std::is_enum_v<Enum>);
        put(static_cast<std::uint8_t>(value));
    }

    Bytes m_bytes;
};

template <class Variant>
Bytes bodyOf(const Variant& variant)
{
    return std::visit(
        []<class Message>(const Message& message) {
            FieldWriter writer;
            writer.field({}, Message::opcode);
            Message::fields(message, writer);
            return writer.take();
        },
        variant);
}

} // namespace

Bytes encodeBody(const Command& command)
{
    return bodyOf(command);
}

Bytes encode(const Command& command, Crc crc)
{
    return wrapInFrame(bodyOf(command), crc);
}

Bytes encode(std::span<const Command> commands, Crc crc)
{
    Bytes stream;
    for (const Command& command : commands)
        append(stream, encode(command, crc));
    return stream;
}

Bytes encodeReply(const Reply& reply, Crc crc)
{
    return wrapInFrame(bodyOf(reply), crc);
}

} // namespace t5
