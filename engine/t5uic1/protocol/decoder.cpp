#include "engine/t5uic1/protocol/decoder.h"

#include <bit>

namespace t5 {
namespace {

bool isDefined(Bank bank)
{
    return number(bank) < bankCount;
}

bool isDefined(Rotation rotation)
{
    return rotation <= Rotation::Deg270;
}

bool isDefined(VirtualArea area)
{
    return area <= VirtualArea::One;
}

template <class Enum>
bool isDefined(Enum value)
{
    return nameOf(value).has_value();
}

class FieldReader {
public:
    explicit FieldReader(ByteView data) : m_data(data) {}

    template <class T>
    void field(std::string_view /*name*/, T& value)
    {
        get(value);
    }

    template <class... T>
    void packed(Bits<T>... bits)
    {
        const unsigned byte = take(1);
        (assign(bits.value, (byte & bits.mask) >> std::countr_zero(bits.mask)), ...);
    }

    void literal(std::uint8_t byte)
    {
        if (take(1) != byte)
            m_badValue = true;
    }
    void reserved() { take(1); }

    void rest(std::string_view /*name*/, Bytes& bytes, std::size_t minimum)
    {
        m_tooShort = m_tooShort || m_data.size() < minimum;
        bytes.assign(m_data.begin(), m_data.end());
        m_data = {};
    }

    void rest(std::string_view /*name*/, std::vector<Point>& points, std::size_t minimum)
    {
        points.resize(std::max(m_data.size() / 4, minimum));
        for (Point& point : points)
            get(point);
    }

    void text(std::string_view name, Bytes& bytes) { rest(name, bytes, 0); }

    [[nodiscard]] DecodeFault fault() const
    {
        if (m_tooShort)
            return DecodeFault::TooShort;
        if (m_badValue)
            return DecodeFault::BadValue;
        return m_data.empty() ? DecodeFault::None : DecodeFault::ExtraBytes;
    }

private:
    unsigned take(std::size_t count)
    {
        if (m_data.size() < count) {
            m_tooShort = true;
            return 0;
        }
        const auto value = static_cast<unsigned>(readBigEndian(m_data.first(count)));
        m_data = m_data.subspan(count);
        return value;
    }

    template <class T>
    void assign(T& target, unsigned value)
    {
        target = static_cast<T>(value);
        if constexpr (std::is_enum_v<T>)
            m_badValue = m_badValue || !isDefined(target);
    }

    template <class T>
    void get(T& value)
    {
        assign(value, take(sizeof(T)));
    }
    void get(Color& color) { get(color.value); }
    void get(Point& point)
    {
        assign(point.x, take(2));
        assign(point.y, take(2));
    }
    void get(Rect& rect)
    {
        for (int* edge : {&rect.left, &rect.top, &rect.right, &rect.bottom})
            assign(*edge, take(2));
    }

    ByteView m_data;
    bool m_tooShort = false;
    bool m_badValue = false;
};

template <class Message, class Variant>
bool tryDecode(ByteView body, std::optional<Variant>& result, DecodeFault& fault)
{
    if (Opcode{body.front()} != Message::opcode)
        return false;
    Message message;
    FieldReader reader(body.subspan(1));
    Message::fields(message, reader);
    fault = reader.fault();
    if (fault == DecodeFault::None || fault == DecodeFault::ExtraBytes)
        result.emplace(std::move(message));
    return true;
}

template <class... Messages>
DecodeFault decodeInto(std::optional<std::variant<Messages...>>& result, ByteView body)
{
    if (body.empty())
        return DecodeFault::TooShort;
    DecodeFault fault = DecodeFault::None;
    const bool known = (tryDecode<Messages>(body, result, fault) || ...);
    return known ? fault : DecodeFault::UnknownOpcode;
}

} // namespace

DecodedCommand decodeCommand(ByteView body)
{
    DecodedCommand decoded;
    decoded.fault = decodeInto(decoded.command, body);
    return decoded;
}

std::optional<Reply> decodeReply(ByteView body)
{
    // The guide's table has an A5 in these two, and some panel may follow it.
    if (body.size() == 4 &&
        (Opcode{body[0]} == SramStored::opcode || Opcode{body[0]} == RotationSet::opcode) &&
        body[1] == 0xA5)
        return decodeReply(std::array{body[0], body[2], body[3]});
    std::optional<Reply> reply;
    if (decodeInto(reply, body) != DecodeFault::None)
        reply.reset();
    return reply;
}

} // namespace t5
