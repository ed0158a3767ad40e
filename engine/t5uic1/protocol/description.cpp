#include "engine/t5uic1/protocol/description.h"

namespace t5 {
namespace {

template <class T>
auto shown(const T& value)
{
    if constexpr (std::is_same_v<T, Rotation>)
        return degrees(value);
    else if constexpr (requires { nameOf(value); })
        return nameOf(value).value_or("?");
    else if constexpr (std::is_enum_v<T> || (std::is_integral_v<T> && !std::is_same_v<T, bool>))
        return static_cast<int>(value);
    else
        return value;
}

struct FieldCollector {
    std::vector<FieldDescription> fields;

    template <class T>
    void field(std::string_view name, const T& value)
    {
        FieldDescription& added = fields.emplace_back();
        added.name = name;
        added.value = shown(value);
    }

    template <class... T>
    void packed(Bits<T>... bits)
    {
        (field(bits.name, bits.value), ...);
    }

    void literal(std::uint8_t /*byte*/) {}
    void reserved() {}

    template <class T>
    void rest(std::string_view name, const std::vector<T>& items, std::size_t /*minimum*/)
    {
        field(name, items);
    }

    void text(std::string_view name, const Bytes& bytes) { field(name, TextBytes{bytes}); }
};

template <class Variant>
Description descriptionOf(const Variant& variant)
{
    return std::visit(
        []<class Message>(const Message& message) {
            FieldCollector collector;
            Message::fields(message, collector);
            return Description{Message::name, std::move(collector.fields)};
        },
        variant);
}

} // namespace

Description describe(const Command& command)
{
    return descriptionOf(command);
}

Description describeReply(const Reply& reply)
{
    return descriptionOf(reply);
}

} // namespace t5
