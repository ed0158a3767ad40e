#include "engine/t5l/elements/control_shape.h"

#include "engine/design/primitives/lowering.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/values/qt_bytes.h"

#include <bit>

namespace t5::t5l {
namespace {

using FieldType = ControlField::Type;

int recordWord(ByteView record, std::size_t at)
{
    return static_cast<int>(readBigEndian(record.subspan(at, 2)));
}

/// With the fields that count from it.
void shift(const ControlKind& kind, Bytes& record, const ControlField& field, int by)
{
    field.putBits(record, field.bitsIn(record) + static_cast<unsigned>(by));
    for (const ControlField& other : kind.fields) {
        if (other.origin == field.at)
            shift(kind, record, other, by);
    }
}

int numberIn(ByteView record, const ControlField& field)
{
    const unsigned bits = field.bitsIn(record);
    if (field.origin)
        return static_cast<std::int16_t>(static_cast<int>(bits) -
                                         recordWord(record, *field.origin));
    // A project file cannot hold the lowest.
    return field.isSigned && field.length == 2 ? static_cast<std::int16_t>(bits)
                                               : std::max(static_cast<int>(bits), -INT_MAX);
}

PropertyKind propertyKindOf(const ControlField& field)
{
    using enum PropertyKind::Type;
    switch (field.type) {
    case FieldType::Number:
        if (field.length == 4)
            return {Integer, -INT_MAX, INT_MAX};
        if (field.isSigned || field.origin)
            return {Integer, INT16_MIN, INT16_MAX};
        return {Integer, 0,
                field.mask != 0 ? static_cast<int>(field.mask >> std::countr_zero(field.mask))
                                : (1 << 8 * field.length) - 1};
    case FieldType::Flag:
        return {Flag};
    case FieldType::Choice:
        return {.type = Choice, .choices = field.choices};
    case FieldType::Color:
        return {Color};
    case FieldType::Page:
        return {.type = Reference, .target = Target::Screen};
    default:
        return {.type = Text,
                .role = field.type == FieldType::Hex ? TextRole::Hex : TextRole::Plain};
    }
}

PropertyValue valueOf(const ControlShape& shape, const ControlField& field)
{
    const ByteView bytes = ByteView(shape.record).subspan(field.at, field.length);
    switch (field.type) {
    case FieldType::Number:
        return numberIn(shape.record, field);
    case FieldType::Flag:
        return field.codes[1] == 1 ? field.bitsIn(shape.record) != 0
                                   : field.bitsIn(shape.record) == field.codes[1];
    case FieldType::Choice:
        return static_cast<int>(
            (std::ranges::find(field.codes, field.bitsIn(shape.record)) - field.codes.begin()) %
            std::ssize(field.codes));
    case FieldType::Hex:
        return toQString(toHex(bytes)).remove(field.length == 2 ? " " : "");
    case FieldType::Color:
        return ColorValue{{static_cast<std::uint16_t>(field.bitsIn(shape.record))},
                          shape.names.value(field.at)};
    case FieldType::Page:
        return shape.names.value(field.at);
    case FieldType::CountedText:
        return charsToString(bytes).left(shape.record[field.at - 1]);
    case FieldType::Text:
        break;
    }
    return charsToString(bytes);
}

void setValue(ControlShape& shape, const ControlField& field, const PropertyValue& value)
{
    const auto putBytes = [&](const QByteArray& bytes) {
        std::ranges::copy(
            viewOf(bytes.leftJustified(static_cast<qsizetype>(field.length), '\0', true)),
            &shape.record[field.at]);
    };
    switch (field.type) {
    case FieldType::Number:
        if (field.length == 2)
            return shift(*shape.kind, shape.record, field,
                         std::get<int>(value) - numberIn(shape.record, field));
        return field.putBits(shape.record, static_cast<unsigned>(std::get<int>(value)));
    case FieldType::Flag:
        return field.putBits(shape.record, field.codes[std::get<bool>(value) ? 1 : 0]);
    case FieldType::Choice:
        return field.putBits(shape.record,
                             field.codes[static_cast<std::size_t>(std::get<int>(value))]);
    case FieldType::Hex: {
        const QByteArray bytes = QByteArray::fromHex(std::get<QString>(value).toLatin1());
        // No address at all is FFFF, where that can be.
        return putBytes(
            bytes.isEmpty()
                ? toQByteArray(ByteView(shape.kind->blank).subspan(field.at, field.length))
            : field.length == 2 ? bytes.rightJustified(2, '\0')
                                : bytes);
    }
    case FieldType::Color:
        shape.bind(field, std::get<ColorValue>(value).name);
        return field.putBits(shape.record, shape.names.contains(field.at)
                                               ? 0
                                               : std::get<ColorValue>(value).own.value);
    case FieldType::Page:
        return shape.bind(field, std::get<QString>(value));
    case FieldType::CountedText:
        shape.record[field.at - 1] = static_cast<std::uint8_t>(
            std::min(field.length, static_cast<std::size_t>(std::get<QString>(value).size())));
        break;
    case FieldType::Text:
        break;
    }
    putBytes(std::get<QString>(value).toLatin1());
}

/// The record that its properties alone would give.
Bytes recordOfProperties(const ControlShape& shape)
{
    ControlShape made{shape.kind};
    for (const ControlField& field : shape.kind->fields)
        setValue(made, field, valueOf(shape, field));
    return made.record;
}

/// As long as the longer of the two.
Bytes flipped(Bytes bytes, ByteView by)
{
    bytes.resize(std::max(bytes.size(), by.size()));
    std::ranges::transform(by, bytes, bytes.begin(), std::bit_xor<std::uint8_t>());
    return bytes;
}

} // namespace

ControlShape ControlShape::of(const DisplayRecord& record)
{
    return {&kindOf(record), {record.bytes.begin(), record.bytes.end()}};
}

ControlShape ControlShape::of(const TouchControl& control)
{
    ControlShape shape{&kindOf(control), control.bytes};
    writeBigEndian(std::span(shape.record).first(2),
                   readBigEndian(ByteView(shape.record).first(2)) & 0xFC00U);
    return shape;
}

Rect ControlShape::bounds(const Scene& scene) const
{
    // One that is nowhere on the screen still has to be picked.
    constexpr Rect corner = Rect::at({}, {24, 24});
    const auto number = [this](std::size_t index) { return numberIn(record, kind->fields[index]); };
    if (!kind->hasPlace || std::max(number(0), number(1)) > maxCoordinate)
        return corner;
    if (kind->hasBox)
        return Rect::at({number(0), number(1)}, {std::max(1, number(2)), std::max(1, number(3))});
    const Rect outline = outlineOf(DisplayRecord::read(record).display(), [&](int slot, int id) {
                             return scene.catalog().baked.value(cardImageName(slot, id)).size;
                         }).intersected(scene.screen());
    return outline.isEmpty() ? corner.translated({number(0), number(1)}) : outline;
}

void ControlShape::translate(Point by)
{
    for (std::size_t axis = 0; axis < 2 && kind->hasPlace; ++axis) {
        const int now = numberIn(record, kind->fields[axis]);
        if (now <= maxCoordinate)
            shift(*kind, record, kind->fields[axis], std::max(-now, axis == 0 ? by.x : by.y));
    }
}

void ControlShape::resize(Rect bounds)
{
    if (!kind->hasBox)
        return;
    const std::array wanted{bounds.left, bounds.top, bounds.width(), bounds.height()};
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        const int change = wanted.at(index) - numberIn(record, kind->fields[index]);
        for (const ControlField& field : kind->fields) {
            if (&field == &kind->fields[index] ||
                (index >= 2 && field.key == (index == 2 ? "trackWidth" : "trackHeight")))
                shift(*kind, record, field, change);
        }
    }
}

void ControlShape::bind(const ControlField& field, const QString& name)
{
    if (name.isEmpty()) {
        names.remove(field.at);
        return;
    }
    names[field.at] = name;
    field.putBits(record, field.bitsIn(kind->blank));
}

void ControlShape::describe(PropertyList& properties)
{
    for (const ControlField& field : kind->fields) {
        if (field.at == kind->vpAt)
            properties.add({"variable",
                            Tr::tr("Variable"),
                            {.type = PropertyKind::Type::Reference, .target = Target::Variable},
                            variable()},
                           [this, &field](const PropertyValue& value) {
                               bind(field, std::get<QString>(value));
                           });
        properties
            .add({field.key, field.label, propertyKindOf(field), valueOf(*this, field)},
                 [this, &field](const PropertyValue& value) { setValue(*this, field, value); })
            .when(field.at != kind->vpAt || variable().isEmpty())
            .isRare = field.isRare || field.at == kind->vpAt;
    }
    Bytes rest = flipped(recordOfProperties(*this), record);
    while (!rest.empty() && rest.back() == 0)
        rest.pop_back();
    properties.add(
        {"otherBits",
         Tr::tr("Other bits"),
         {.type = PropertyKind::Type::Text, .role = TextRole::Hex},
         toQString(toHex(rest))},
        [this](const PropertyValue& value) {
            record = flipped(recordOfProperties(*this),
                             viewOf(QByteArray::fromHex(std::get<QString>(value).toLatin1())));
            record.resize(kind->isTouch ? (record.size() + 15) / 16 * 16 : kind->blank.size());
        });
}

void ControlShape::lower(Lowering& lowering) const
{
    if (lowering.isFor(PanelFamily::T5l))
        lowering.addNative(*this);
}

Bytes ControlShape::resolved(const Project& project, std::span<const int> pages) const
{
    Bytes made = record;
    for (const ControlField& field : kind->fields) {
        const QString name = names.value(field.at);
        if (name.isEmpty())
            continue;
        if (field.type == FieldType::Color) {
            field.putBits(made, project.resolve({black, name}).value);
        } else if (field.type == FieldType::Page) {
            if (const qsizetype screen = indexOfName(project.screens, name);
                screen >= 0 && screen < std::ssize(pages))
                field.putBits(made, static_cast<unsigned>(pages[static_cast<std::size_t>(screen)]));
        } else if (const Variable* bound = findNamed(project.variables, name);
                   bound != nullptr && addressOf(*bound)) {
            field.putBits(made, static_cast<unsigned>(*addressOf(*bound) + -kind->variableOffset));
        }
    }
    return made;
}

Rect CardPageShape::bounds(const Scene& scene)
{
    return scene.screen();
}

void CardPageShape::describe(PropertyList& properties)
{
    properties.integer("image", Tr::tr("Image"), image, 0, highestImageId);
}

void CardPageShape::lower(Lowering& lowering) const
{
    if (lowering.isFor(PanelFamily::T5l))
        lowering.add(primitive::Picture{fill("#%1", image)});
}

QString cardImageName(int slot, int id)
{
    return fill("#%1:%2", slot, id);
}

std::optional<int> cardPageNamed(const QString& name)
{
    return name.startsWith('#') ? std::optional(name.mid(1).toInt()) : std::nullopt;
}

const std::vector<Shape>& controlShapes()
{
    static const std::vector<Shape> shapes = [] {
        std::vector<Shape> all;
        for (const ControlKind& kind : controlKinds())
            all.emplace_back(ControlShape{&kind});
        all.emplace_back(CardPageShape());
        return all;
    }();
    return shapes;
}

} // namespace t5::t5l
