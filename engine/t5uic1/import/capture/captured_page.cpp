#include "engine/t5uic1/import/capture/captured_page.h"

#include "engine/design/elements/animation_shape.h"
#include "engine/design/elements/bitmap_shape.h"
#include "engine/design/elements/ean13_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/design/elements/points_shape.h"
#include "engine/design/elements/qr_code_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/region_shape.h"
#include "engine/design/elements/state_icon_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/model/property.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_encoding.h"
#include "engine/t5uic1/import/capture/field_names.h"
#include "engine/t5uic1/import/capture/image_matcher.h"
#include "engine/t5uic1/protocol/number_format.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

Transparency transparencyOf(Blend blend)
{
    using Filter = Transparency::Filter;
    return {blend.opaque ? Filter::None : blend.enhanced ? Filter::NearBlack : Filter::Black};
}

template <class Lettered>
TextStyle styleOf(const Lettered& command)
{
    return {command.font,
            {command.color},
            command.opaque,
            {command.opaque ? command.background : black}};
}

QString nameFor(const DrawRectangle& rectangle, Rect screen)
{
    const Rect area = rectangle.area;
    if (rectangle.mode != RectangleMode::Fill)
        return rectangle.mode == RectangleMode::Xor ? Tr::tr("Highlight") : Tr::tr("Border");
    if (std::min(area.width(), area.height()) <= 2)
        return Tr::tr("Divider");
    return area.width() >= screen.width() - 1 ? Tr::tr("Band") : Tr::tr("Box");
}

Variable numberVariable(Decimal value, int digits)
{
    constexpr int mostDigits = 6;
    const Decimal maximum =
        std::max(*Decimal::parse(QString(std::clamp(digits, 1, mostDigits), '9')), value);
    return {.name = "value",
            .type = value.places > 0 ? Variable::Type::FixedPoint : Variable::Type::Integer,
            .initial = value.toString(),
            .decimals = std::max(1, value.places),
            .minimum = value.units < 0 ? std::min(Decimal{-maximum.units, maximum.places}, value)
                                       : Decimal{0},
            .maximum = maximum,
            .step = {1, value.places}};
}

class PageMaker {
public:
    PageMaker(const CapturedScreen& screen, LoadedProject& into, const BuiltAssets& built)
        : m_screen(screen), m_project(into.project), m_slots(built.catalog.glyphSlots),
          m_images(into, built)
    {
    }

    Page make()
    {
        for (const Mark& mark : m_screen.marks) {
            if (const auto* text = std::get_if<DrawText>(&mark.command);
                text != nullptr && !mark.isRewritten)
                m_labels.emplace_back(mark.area, textOf(text->text));
        }
        for (const Mark& mark : m_screen.marks) {
            std::visit(
                [&, this](const auto& command) {
                    if constexpr (requires { this->convert(command, mark); })
                        this->convert(command, mark);
                },
                mark.command);
        }
        return std::move(m_page);
    }

private:
    /// Commands take values that the panel may refuse, and that elements do.
    void add(Shape shape, const QString& name = {})
    {
        if (std::ranges::any_of(propertiesOf(shape), [](const PropertyRow& row) {
                return faultOf(row.kind, row.value).has_value();
            }))
            return;
        const int count = ++m_nameCounts[name];
        m_page.elements << Element{
            std::move(shape), count > 1 && !name.isEmpty() ? fill("%1 %2", name, count) : name};
    }

    /// Empty for a field that the firmware wrote only once.
    QString variableFor(const Mark& mark, Variable variable)
    {
        if (!mark.isRewritten)
            return {};
        if (const QString label = labelFor(mark.area, m_labels); !label.isEmpty())
            variable.name = label;
        return addVariable(m_project, std::move(variable), m_variables);
    }

    /// A code that stands for no character becomes as many spaces as it has bytes.
    QString textOf(ByteView bytes)
    {
        QString text;
        while (bytes.size() > (!bytes.empty() && bytes[0] >= 0x80 ? 1U : 0U)) {
            const ByteView code = bytes.first(bytes[0] >= 0x80 ? 2 : 1);
            const char32_t slotted =
                m_slots.key({static_cast<std::uint16_t>(readBigEndian(code))}, 0);
            const QString character =
                slotted != 0 ? QString::fromUcs4(&slotted, 1) : decodePanelText(code);
            const bool isExact =
                character != "\n" && character != "\r" &&
                std::ranges::equal(encodePanelText(character, m_slots).bytes, code);
            text += isExact ? character : QString(std::ssize(code), ' ');
            if (isExact && slotted == 0 && code.size() == 2)
                keepFullWidth(character.front());
            bytes = bytes.subspan(code.size());
        }
        return text;
    }

    /// A font that the project ships would give such a symbol a half-width slot.
    void keepFullWidth(QChar character)
    {
        if (m_project.panel.font == FontSource::Project && character.unicode() < 0x3000 &&
            !m_project.font.fullWidth.contains(character))
            m_project.font.fullWidth += character;
    }

    void convert(const DrawRectangle& command, const Mark& /*mark*/)
    {
        const Rect screen = m_screen.pixels.bounds();
        if (m_page.elements.isEmpty() && command.mode == RectangleMode::Fill &&
            command.area == screen)
            m_page.background = {command.color};
        else
            add(RectangleShape{command.area, command.mode, {command.color}},
                nameFor(command, screen));
    }

    void convert(const DrawLines& command, const Mark& mark)
    {
        LineShape line{command.points, {command.color}};
        if (line.points.size() == 1)
            line.points.push_back(line.points.front());
        add(std::move(line),
            mark.area.height() == 1 && mark.area.width() > m_screen.pixels.size().width / 2
                ? Tr::tr("Divider")
                : LineShape::title());
    }

    void convert(const DrawPoints& command, const Mark& /*mark*/)
    {
        PointsShape shape{{}, {command.blockWidth, command.blockHeight}, {command.color}};
        // Firmware draws curves with a frame for each point.
        const auto* before =
            m_page.elements.isEmpty() ? nullptr : m_page.elements.back().shape.as<PointsShape>();
        const bool continues =
            before != nullptr && before->block == shape.block && before->color == shape.color;
        if (continues)
            shape.points = before->points;
        std::ranges::copy_if(command.points, std::back_inserter(shape.points),
                             [this](Point p) { return m_screen.pixels.bounds().contains(p); });
        if (continues)
            m_page.elements.back().shape = std::move(shape);
        else
            add(std::move(shape), PointsShape::title());
    }

    void convert(const DrawBitmap& command, const Mark& mark)
    {
        const BitmapView bits{{command.width, mark.area.height()}, command.bits};
        add(BitmapShape{command.at,
                        cropped(bits, Rect::at({}, mark.area.size())),
                        {command.color},
                        {command.background}},
            BitmapShape::title());
    }

    void convert(const DrawText& command, const Mark& mark)
    {
        const QString text = textOf(command.text);
        const QString variable =
            variableFor(mark, {.name = "text", .type = Variable::Type::Text, .initial = text});
        add(TextShape{command.at, variable.isEmpty() ? text : "{}", variable, styleOf(command),
                      command.proportional});
    }

    void convert(const DrawNumber& command, const Mark& mark)
    {

        // As it is shown, which is without the digits that overflowed.
        const QString shown = toQString(formatNumber(command).text);
        const auto value = Decimal::parse(QString(shown).remove(' '));
        if (isBigDigits(command.font) && sizeOf(m_project.font.digits) != command.font)
            return;
        if (!value || command.digits > 12 || command.decimals > 8) {
            add(TextShape{command.at, shown, {}, styleOf(command)});
            return;
        }
        const QString variable = variableFor(mark, numberVariable(*value, command.digits));
        add(NumberShape{command.at, *value, variable, command.digits, command.decimals,
                        !command.padded        ? Padding::None
                        : command.padWithZeros ? Padding::Zeros
                                               : Padding::Spaces,
                        styleOf(command)},
            variable.isEmpty() ? NumberShape::title() + ' ' + value->toString() : QString());
    }

    void convert(const DrawQrCode& command, const Mark& /*mark*/)
    {
        add(QrCodeShape{command.at, QString::fromUtf8(toQByteArray(command.text)),
                        command.moduleSize, 0});
    }

    void convert(const DrawEan13& command, const Mark& /*mark*/)
    {
        QString digits;
        for (const std::uint8_t digit : ByteView(command.digits).first(ean13DataDigits))
            digits += QString::number(digit);
        add(Ean13Shape{command.at, digits});
    }

    void convert(const DrawIcons& command, const Mark& mark)
    {
        if (!mark.isRewritten || !std::ranges::all_of(mark.states, [](const ImageRef& each) {
                return each->bank.has_value();
            })) {
            add(IconShape{command.at, m_images.icon(*mark.image), transparencyOf(command.blend)});
            return;
        }
        QStringList icons;
        for (const ImageRef& state : mark.states)
            icons << m_images.icon(*state);
        const auto shown = static_cast<int>(icons.indexOf(m_images.icon(*mark.image)));
        const QString variable = variableFor(
            mark,
            {.name = "state", .initial = QString::number(shown), .maximum = {icons.size() - 1}});
        add(StateIconShape{command.at, icons, shown, variable, transparencyOf(command.blend)});
    }

    void convert(const CopyFromArea& command, const Mark& mark)
    {
        const QString picture = m_images.picture(*mark.image);
        if (mark.area == m_screen.pixels.bounds() && command.blend.opaque)
            add(PictureShape{picture});
        else
            add(RegionShape{mark.area, picture, command.from.topLeft(),
                            transparencyOf(command.blend)},
                fill(Tr::tr("%1 at %2, %3"), picture, command.from.left, command.from.top));
    }

    void convert(const SetAnimation& command, const Mark& mark)
    {
        const QString first = m_images.icon(*mark.image);
        add(AnimationShape{command.at, first,
                           mark.states.back() ? m_images.icon(*mark.states.back()) : first,
                           10 * std::max<int>(1, command.interval)},
            AnimationShape::title());
    }

    const CapturedScreen& m_screen;
    Project& m_project;
    const GlyphSlots& m_slots;
    ImageMatcher m_images;
    Page m_page;
    std::vector<std::pair<Rect, QString>> m_labels;
    QStringList m_variables;
    QHash<QString, int> m_nameCounts;
};

} // namespace

Page pageFor(const CapturedScreen& screen, LoadedProject& into, const BuiltAssets& built)
{
    return PageMaker(screen, into, built).make();
}

} // namespace t5
