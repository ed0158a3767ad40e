#include "engine/t5l/import/object_stream.h"

#include "engine/values/qt_bytes.h"

#include <array>
#include <bit>

namespace t5::t5l {
namespace {

using Member = StreamObject::Member;

enum class Record : std::uint8_t {
    Header,
    ClassWithId,
    SystemClass = 4,
    Class,
    String,
    Array,
    Primitive,
    Reference,
    Null,
    End,
    Library,
    FewNulls,
    Nulls,
    PrimitiveArray,
    ObjectArray,
    StringArray
};

/// A fault empties the rest, so that every loop ends.
class ObjectReader {
public:
    explicit ObjectReader(ByteView contents) : m_rest(contents) {}

    std::optional<ObjectStream> run()
    {
        if (static_cast<Record>(number(1)) != Record::Header)
            return std::nullopt;
        take(16);
        while (!m_rest.empty() && static_cast<Record>(m_rest.front()) != Record::End)
            record(0);
        return m_rest.empty() ? std::nullopt : std::optional(std::move(m_stream));
    }

private:
    /// For each member, the code of its primitive type, or 0 if it is a record.
    using Layout = std::vector<std::pair<QString, std::int64_t>>;

    ByteView take(std::int64_t count)
    {
        const bool fits = count >= 0 && count <= std::ssize(m_rest);
        const ByteView taken = m_rest.first(fits ? static_cast<std::size_t>(count) : 0);
        m_rest = fits ? m_rest.subspan(taken.size()) : ByteView();
        return taken;
    }

    /// Only one of four bytes has a sign.
    std::int64_t number(int length)
    {
        const ByteView bytes = take(length);
        const std::uint64_t bits = readBigEndian(Bytes(bytes.rbegin(), bytes.rend()));
        return length == 4 ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
    }

    ObjectId id() { return static_cast<ObjectId>(number(4)); }

    QString text()
    {
        std::int64_t length = 0;
        for (std::int64_t shift = 0, part = 0x80; part >= 0x80 && shift < 35; shift += 7)
            length |= ((part = number(1)) & 0x7F) << shift;
        return QString::fromUtf8(QByteArrayView(take(length)));
    }

    Member primitive(std::int64_t type)
    {
        enum Type : std::uint8_t { Char = 3, DecimalText = 5, Double, Single = 11, Text = 18 };
        constexpr std::array lengths{0, 1, 1, 1, 0, 0, 8, 2, 4, 8, 1, 4, 8, 8, 2, 4, 8};
        if (type == DecimalText || type == Text)
            text();
        else if (type == Char)
            take(std::max(0, std::countl_one(static_cast<std::uint8_t>(number(1))) - 1));
        else if (type >= std::ssize(lengths) || lengths.at(static_cast<std::size_t>(type)) == 0)
            m_rest = {};
        else if (const std::int64_t value = number(lengths.at(static_cast<std::size_t>(type)));
                 type != Double && type != Single)
            return value;
        return {};
    }

    /// Skips what follows the kind of a member, and returns the code of a primitive one.
    std::int64_t memberType(std::int64_t kind)
    {
        enum Kind : std::uint8_t { Plain, SystemClass = 3, Class, PrimitiveArray = 7 };
        if (kind == SystemClass || kind == Class)
            text();
        take(kind == Class ? 4 : kind == PrimitiveArray ? 1 : 0);
        return kind == Plain ? number(1) : 0;
    }

    Member object(ObjectId own, ObjectId layoutId, int depth)
    {
        if (!m_layouts.contains(layoutId))
            m_rest = {};
        StreamObject made;
        for (const auto& [name, type] : m_layouts[layoutId]) {
            if (!m_rest.empty())
                made.members[name] = type != 0 ? primitive(type) : record(depth + 1);
        }
        m_stream.objects[own] = std::move(made);
        return own;
    }

    Member definition(bool hasLibrary, int depth)
    {
        const ObjectId own = id();
        text();
        Layout layout;
        for (std::int64_t count = number(4); count > 0 && !m_rest.empty(); --count)
            layout.emplace_back(text().section('+', -1), 0);
        for (std::size_t index = 0; const std::uint8_t kind : take(std::ssize(layout)))
            layout[index++].second = memberType(kind);
        take(hasLibrary ? 4 : 0);
        m_layouts.emplace(own, std::move(layout));
        return object(own, own, depth);
    }

    /// The objects in it are kept, but not the array itself.
    void items(std::int64_t count, std::int64_t type, int depth)
    {
        while (count > 0 && !m_rest.empty()) {

            const bool areNulls =
                type == 0 && (static_cast<Record>(m_rest.front()) == Record::Nulls ||
                              static_cast<Record>(m_rest.front()) == Record::FewNulls);
            type != 0 ? primitive(type) : record(depth + 1);
            count -= areNulls ? m_nulls : 1;
        }
    }

    void array(int depth)
    {
        constexpr int firstWithBounds = 3;
        id();
        const std::int64_t form = number(1);
        const std::int64_t rank = number(4);
        std::int64_t count = 1;
        for (std::int64_t axis = 0; axis < rank && !m_rest.empty(); ++axis)
            count = std::clamp<std::int64_t>(count * number(4), 0, INT32_MAX);
        take(form >= firstWithBounds ? 4 * rank : 0);
        items(count, memberType(number(1)), depth);
    }

    Member record(int depth)
    {
        constexpr int deepest = 64;
        const auto kind = static_cast<Record>(number(1));
        if (depth > deepest)
            m_rest = {};
        if (m_rest.empty())
            return {};
        switch (kind) {
        case Record::ClassWithId: {
            const ObjectId own = id();
            return object(own, id(), depth);
        }
        case Record::SystemClass:
        case Record::Class:
            return definition(kind == Record::Class, depth);
        case Record::String: {
            const ObjectId own = id();
            m_stream.texts[own] = text();
            return own;
        }
        case Record::Primitive:
            return primitive(number(1));
        case Record::Reference:
            return id();
        case Record::Library:
            id();
            text();
            return depth > 0 ? record(depth + 1) : Member();
        case Record::Array:
            array(depth);
            break;
        case Record::PrimitiveArray:
        case Record::ObjectArray:
        case Record::StringArray: {
            id();
            const std::int64_t count = number(4);
            items(count, kind == Record::PrimitiveArray ? number(1) : 0, depth);
            break;
        }
        case Record::FewNulls:
        case Record::Nulls:
            m_nulls = number(kind == Record::Nulls ? 4 : 1);
            break;
        case Record::Null:
            break;
        default:
            m_rest = {};
        }
        return {};
    }

    ByteView m_rest;
    std::map<ObjectId, Layout> m_layouts;
    /// How many the last record of nulls stood for.
    std::int64_t m_nulls = 0;
    ObjectStream m_stream;
};

template <class Value>
const Value* referredTo(const std::map<ObjectId, Value>& all, const Member& member)
{
    const auto found =
        std::holds_alternative<ObjectId>(member) ? all.find(std::get<ObjectId>(member)) : all.end();
    return found != all.end() ? &found->second : nullptr;
}

} // namespace

std::optional<std::int64_t> StreamObject::numberOf(const QString& member) const
{
    const Member value = members.value(member);
    return std::holds_alternative<std::int64_t>(value)
               ? std::optional(std::get<std::int64_t>(value))
               : std::nullopt;
}

std::optional<ObjectStream> ObjectStream::read(ByteView contents)
{
    return ObjectReader(contents).run();
}

const StreamObject* ObjectStream::objectIn(const StreamObject& owner, const QString& member) const
{
    return referredTo(objects, owner.members.value(member));
}

QString ObjectStream::textIn(const StreamObject& owner, const QString& member) const
{
    const QString* found = referredTo(texts, owner.members.value(member));
    return found != nullptr ? *found : QString();
}

} // namespace t5::t5l
