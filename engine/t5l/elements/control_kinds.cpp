#include "engine/t5l/elements/control_kinds.h"

#include "engine/values/qt_bytes.h"

#include <QRegularExpression>

#include <bit>

namespace t5::t5l {
namespace {

using Type = ControlField::Type;
using Role = Meaning::Kind;

/// "Press: source" gives "pressSource".
QString keyFrom(const QString& label)
{
    static const QRegularExpression between("[^a-z0-9]+");
    // These are the keys of other things in a project file.
    static const QMap<QString, QString> renamed{{"type", "valueType"},
                                                {"font", "fontSlot"},
                                                {"icon", "iconNumber"},
                                                {"vp", "address"},
                                                {"colour", "color"},
                                                {"firstIcon", "firstIconNumber"},
                                                {"lastIcon", "lastIconNumber"},
                                                {"gap", "letterGap"},
                                                {"moduleSize", "modulePixels"}};
    QString key;
    for (const QString& word : label.toLower().split(between, Qt::SkipEmptyParts))
        key += key.isEmpty() ? word : word.front().toUpper() + word.mid(1);
    return renamed.value(key, key);
}

/// Makes a kind's fields of what `fields()` lists.
class FieldCollector {
public:
    explicit FieldCollector(ControlKind& kind) : m_kind(kind) {}

    [[nodiscard]] auto visitor()
    {
        return [this]<class Value>(std::size_t at, const char* label, const Value& /*value*/,
                                   Meaning meaning = {}) {
            if constexpr (std::is_same_v<Value, Point> || std::is_same_v<Value, Rect>)
                addCorners(at, label, std::is_same_v<Value, Rect>, meaning.kind != Role::Apart);
            else if constexpr (std::is_same_v<Value, WordPart>)
                addPart(at, label);
            else if constexpr (std::is_same_v<Value, ValueType>)
                add(at, 1, label, Type::Choice,
                    means::oneOf(QT_TRANSLATE_NOOP(
                        "t5", "int16|int32|High byte|Low byte|int64|uint16|uint32|float|double")));
            else
                add(at, sizeof(Value), label, typeOf<Value>(), meaning, std::is_signed_v<Value>);
        };
    }

    void add(std::size_t at, std::size_t length, const char* label, Type type, Meaning meaning = {},
             bool isSigned = false)
    {
        static const QMap<Role, Type> types{{Role::Flag, Type::Flag},
                                            {Role::Choice, Type::Choice},
                                            {Role::Hex, Type::Hex},
                                            {Role::Page, Type::Page},
                                            {Role::Counted, Type::CountedText}};
        if (meaning.kind == Role::Fixed || meaning.kind == Role::Derived)
            return;
        if (meaning.kind == Role::X || meaning.kind == Role::Y)
            m_placed.at(meaning.kind == Role::Y ? 1 : 0).push_back(at);
        if (label == std::string_view("VP"))
            m_kind.vpAt = at;
        ControlField field{keyFrom(label).toStdString(),
                           Tr::tr(label),
                           types.value(meaning.kind, type),
                           at,
                           length,
                           meaning.mask,
                           isSigned};
        if (meaning.kind == Role::Flag)
            field.codes = {meaning.off, meaning.on};
        const QStringList titles =
            meaning.choices != nullptr ? Tr::tr(meaning.choices).split('|') : QStringList();
        for (const QString& choice : QString(meaning.choices).split('|', Qt::SkipEmptyParts)) {
            field.codes.push_back(static_cast<unsigned>(field.choices.size()));
            field.choices.push_back({keyFrom(choice), titles.value(field.choices.size(), choice)});
        }
        m_kind.fields.push_back(std::move(field));
    }

    /// Makes the box, or else the first position, the element's own, from which the others count.
    void finish()
    {
        auto& fields = m_kind.fields;
        m_kind.hasPlace = !m_placed[0].empty();
        m_kind.hasBox = m_box.has_value();
        if (!m_kind.hasPlace)
            return;
        std::vector anchors{m_box.value_or(m_placed[0].front()),
                            m_box ? *m_box + 2 : m_placed[1].front()};
        for (ControlField& field : fields) {
            for (const std::size_t axis : {0U, 1U}) {
                if (field.at != anchors[axis] &&
                    std::ranges::count(m_placed.at(axis), field.at) > 0)
                    field.origin = anchors[axis];
            }
        }
        if (m_box)
            anchors.insert(anchors.end(), {*m_box + 4, *m_box + 6});
        const std::array<std::pair<const char*, QString>, 4> names{{{"x", Tr::tr("X")},
                                                                    {"y", Tr::tr("Y")},
                                                                    {"width", Tr::tr("Width")},
                                                                    {"height", Tr::tr("Height")}}};
        for (std::size_t index = anchors.size(); index-- > 0;) {
            const auto anchor = std::ranges::find(fields, anchors[index], &ControlField::at);
            std::tie(anchor->key, anchor->label) = names.at(index);
            std::rotate(fields.begin(), anchor, anchor + 1);
        }
    }

private:
    template <class Value>
    static constexpr Type typeOf()
    {
        return std::is_same_v<Value, Vp>         ? Type::Hex
               : std::is_same_v<Value, Color>    ? Type::Color
               : std::is_same_v<Value, PageLink> ? Type::Page
               : std::ranges::range<Value>       ? Type::Text
                                                 : Type::Number;
    }

    void addPart(std::size_t at, const char* label)
    {
        add(at, 1, label, Type::Choice,
            means::oneOf(QT_TRANSLATE_NOOP("t5", "Whole word|High byte|Low byte")));
        for (unsigned bit = 0; bit < 16; ++bit) {
            m_kind.fields.back().codes.push_back(static_cast<unsigned>(WordPart::FirstBit) + bit);
            m_kind.fields.back().choices.push_back(
                {fill("bit%1", bit), fill(Tr::tr("Bit %1"), bit)});
        }
    }

    void addCorners(std::size_t at, const char* label, bool isBox, bool moves)
    {
        const std::array<std::pair<const char*, QString>, 4> parts{
            {{"X", Tr::tr("%1: X")},
             {"Y", Tr::tr("%1: Y")},
             {"Width", Tr::tr("%1: width")},
             {"Height", Tr::tr("%1: height")}}};
        for (std::size_t part = 0; part < (isBox ? 4U : 2U); ++part) {
            const bool isSize = part >= 2;
            add(at + 2 * part, 2, label, Type::Number,
                !moves || isSize ? Meaning()
                : part == 0      ? means::x
                                 : means::y);
            ControlField& field = m_kind.fields.back();
            field.key += parts.at(part).first;
            field.label = fill(parts.at(part).second, field.label);
            field.origin = isSize ? std::optional(field.at - 4) : std::nullopt;
        }
        if (isBox && moves && !m_box)
            m_box = at;
    }

    ControlKind& m_kind;
    /// The offsets of the positions across and down that move with the control.
    std::array<std::vector<std::size_t>, 2> m_placed;
    std::optional<std::size_t> m_box;
};

/// So that a new control shows something. They belong to the format of a project file.
void putDefaults(ControlKind& kind)
{
    static const std::map<std::string, unsigned> defaults{
        {"address", 0x1000},   {"width", 120},
        {"height", 40},        {"trackWidth", 120},
        {"trackHeight", 40},   {"color", 0xFFFF},
        {"border", 0xFFFF},    {"selectedColour", 0xFFFF},
        {"glyphWidth", 12},    {"glyphHeight", 24},
        {"selectedWidth", 16}, {"selectedHeight", 32},
        {"dotsAcross", 12},    {"dotsDown", 24},
        {"digits", 3},         {"maximum", 100},
        {"endValue", 100},     {"endPosition", 100},
        {"endAngle", 540},     {"step", 1},
        {"mostBytes", 32},     {"mostWords", 16},
        {"modulePixels", 2},   {"iclSlot", 48},
        {"rows", 3},           {"columns", 2},
        {"wordsACell", 4},     {"bytes", 2},
        {"mask", 1},           {"scale", 256},
        {"brightness", 255},   {"sizeInSixteenths", 16},
        {"showsTheDigits", 1}, {"pixelsAStep", 20},
        {"adds", 1},           {"encoding", 2}};
    for (const ControlField& field : kind.fields) {
        if (const auto found = defaults.find(field.key); found != defaults.end())
            field.putBits(kind.blank, found->second);
    }
}

template <class Control>
ControlKind displayKind(const char* key, std::string_view icon, const Control& sample = {},
                        const QString& title = {})
{
    const DisplayRecord record = DisplayRecord::of(sample);
    ControlKind kind{key,
                     title.isEmpty() ? displayTitle(record.type()).section(' ', 1) : title,
                     icon,
                     false,
                     {record.bytes.begin(), record.bytes.end()}};
    FieldCollector collector(kind);
    Control::fields(sample, collector.visitor());
    if constexpr (std::is_same_v<Control, OtherControl>) {
        kind.blank[1] = 0xFF;
        collector.add(1, 1, QT_TRANSLATE_NOOP("t5", "Code"), Type::Hex);
    }
    collector.add(0, 1, QT_TRANSLATE_NOOP("t5", "Above pop-ups"), Type::Flag,
                  {Role::Flag, 0x05, nullptr, 0x05});
    collector.add(2, 2, QT_TRANSLATE_NOOP("t5", "Description pointer"), Type::Hex);
    collector.add(4, 2, QT_TRANSLATE_NOOP("t5", "Description words"), Type::Number);
    for (ControlField& field : std::span(kind.fields).last(3))
        field.isRare = true;
    collector.finish();
    kind.variableOffset = std::is_same_v<Control, ScrollingText> ? ScrollingText::textOffset : 0;
    return kind;
}

template <class Control>
ControlKind touchKind(const char* key, const Control& sample = {}, const QString& title = {})
{
    constexpr bool isOther = std::is_same_v<Control, OtherControl>;
    TouchControl control{0, {0, 0, 0, 0}, {}, {}, true, sample, {}};
    control.bytes = control.written();
    if (isOther)
        writeBigEndian(std::span(control.bytes).subspan(14, 2), 0xFEFF);
    ControlKind kind{
        key, !title.isEmpty() ? title : control.title().section(' ', control.type() ? 1 : 0),
        "touch", true, control.bytes};
    FieldCollector collector(kind);
    collector.visitor()(0x02, QT_TRANSLATE_NOOP("t5", "Box"), control.area);
    Control::fields(sample, collector.visitor());
    if (isOther)
        collector.add(15, 1, QT_TRANSLATE_NOOP("t5", "Code"), Type::Hex);
    collector.add(0x0A, 2, QT_TRANSLATE_NOOP("t5", "Go to screen"), Type::Page);
    collector.add(0x0C, 2, QT_TRANSLATE_NOOP("t5", "Pressed look"), Type::Page);
    if (control.type())
        collector.add(14, 1, QT_TRANSLATE_NOOP("t5", "Tell the host"), Type::Flag,
                      {Role::Flag, 0x03, nullptr, 2, 1});
    collector.add(0, 1, QT_TRANSLATE_NOOP("t5", "Sound"), Type::Number, means::bits(0xFC));
    kind.fields.back().isRare = true;
    collector.finish();
    return kind;
}

/// By the index of its struct. The touch controls follow the displays.
using KindIndex = std::pair<std::size_t, bool>;

KindIndex indexOf(const Display& display)
{
    const auto* slider = std::get_if<Slider>(&display);
    return {display.index(), slider != nullptr && slider->vertical != 0};
}

KindIndex indexOf(const Touch& touch)
{
    return {std::variant_size_v<Display> + touch.index(), false};
}

const ControlKind& kindAt(KindIndex index)
{
    static const std::map<KindIndex, const ControlKind*> kinds = [] {
        std::map<KindIndex, const ControlKind*> all;
        for (const ControlKind& kind : controlKinds())
            all[kind.isTouch ? indexOf(TouchControl::read(kind.blank).touch)
                             : indexOf(DisplayRecord::read(kind.blank).display())] = &kind;
        return all;
    }();
    return *kinds.at(index);
}

} // namespace

unsigned ControlField::bitsIn(ByteView record) const
{
    const auto all = static_cast<unsigned>(readBigEndian(record.subspan(at, length)));
    return mask == 0 ? all : (all & mask) >> std::countr_zero(mask);
}

void ControlField::putBits(Bytes& record, unsigned bits) const
{
    const std::span bytes = std::span(record).subspan(at, length);
    writeBigEndian(bytes, mask == 0 ? bits
                                    : (readBigEndian(bytes) & ~mask) |
                                          (bits << std::countr_zero(mask) & mask));
}

const std::vector<ControlKind>& controlKinds()
{
    static const std::vector<ControlKind> kinds = [] {
        Slider upright{};
        upright.vertical = 1;
        PageSwipe swipe{};
        swipe.previous = swipe.next = {0xFFFF};
        std::vector all{
            displayKind<NumberDisplay>("t5l-number", "number"),
            displayKind<TextDisplay>("t5l-text", "text"),
            displayKind<IconDisplay>("t5l-icon", "state-icon"),
            displayKind<AnimatedIcon>("t5l-animated-icon", "animation"),
            displayKind<Slider>("t5l-slider", "slider"),
            displayKind("t5l-vertical-slider", "slider", upright, Tr::tr("Vertical slider")),
            displayKind<IconDigits>("t5l-icon-digits", "number"),
            displayKind<PageAnimation>("t5l-page-animation", "animation"),
            displayKind<Needle>("t5l-needle", "gauge"),
            displayKind<BitIcons>("t5l-bit-icons", "led"),
            displayKind<PanningIcon>("t5l-panning-icon", "region"),
            displayKind<RamJpeg>("t5l-jpeg", "picture"),
            displayKind<BatchIcons>("t5l-batch-icons", "duplicate"),
            displayKind<TextClock>("t5l-clock", "timer"),
            displayKind<DialClock>("t5l-dial-clock", "timer", {}, Tr::tr("Dial clock")),
            displayKind<HexDisplay>("t5l-hex-digits", "number"),
            displayKind<ScrollingText>("t5l-scrolling-text", "text-box"),
            displayKind<ValueWheel>("t5l-value-wheel", "menu"),
            displayKind<GreyText>("t5l-grey-text", "label"),
            displayKind<Roller>("t5l-roller", "menu"),
            displayKind<GtfText>("t5l-gtf-text", "label"),
            displayKind<Curve>("t5l-curve", "graph"),
            displayKind<DrawingArea>("t5l-drawing", "line"),
            displayKind<TextTable>("t5l-table", "grid"),
            displayKind<ProgressBar>("t5l-progress-bar", "progress"),
            displayKind<AreaScroll>("t5l-area-scroll", "next"),
            displayKind<QrDisplay>("t5l-qr-code", "qr-code"),
            displayKind<AreaBrightness>("t5l-area-brightness", "rectangle"),
            displayKind<DataTransfer>("t5l-data-transfer", "send"),
            displayKind<Video>("t5l-video", "play"),
            displayKind<OtherControl>("t5l-other-display", "settings", {}, Tr::tr("Other display")),
            touchKind<BasicTouch>("t5l-basic-touch"),
            touchKind<ReturnKey>("t5l-return-key"),
            touchKind<Increment>("t5l-increment"),
            touchKind<BitButton>("t5l-bit-button"),
            touchKind<Drag>("t5l-drag"),
            touchKind<Rotary>("t5l-rotary"),
            touchKind<NumberInput>("t5l-number-input"),
            touchKind<TextInput>("t5l-text-input"),
            touchKind<GbkInput>("t5l-gbk-input", {}, Tr::tr("GBK input")),
            touchKind<ClockInput>("t5l-clock-input"),
            touchKind<Popup>("t5l-popup-menu"),
            touchKind<CopyOnPress>("t5l-copy-on-press"),
            touchKind("t5l-page-swipe", swipe),
            touchKind<RelativeSwipe>("t5l-relative-swipe"),
            touchKind<IconSwipe>("t5l-icon-swipe"),
            touchKind<Parameters>("t5l-parameters"),
            touchKind<OtherControl>("t5l-other-touch", {}, Tr::tr("Other touch"))};
        std::ranges::for_each(all, putDefaults);
        return all;
    }();
    return kinds;
}

const ControlKind& kindOf(const DisplayRecord& record)
{
    return kindAt(indexOf(record.display()));
}

const ControlKind& kindOf(const TouchControl& control)
{
    return kindAt(indexOf(control.touch));
}

} // namespace t5::t5l
