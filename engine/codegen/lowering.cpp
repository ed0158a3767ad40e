#include "engine/codegen/lowering.h"

#include "engine/codegen/literals.h"
#include "engine/codegen/vocabulary.h"
#include "engine/project/compile/draw_item.h"
#include "engine/project/compile/draw_list.h"
#include "engine/project/compile/frame_fitting.h"
#include "engine/project/shapes/button_shape.h"
#include "engine/project/shapes/component_shape.h"
#include "engine/project/shapes/graph_shape.h"
#include "engine/project/shapes/group_shape.h"
#include "engine/project/shapes/icon_shape.h"
#include "engine/project/shapes/label_shape.h"
#include "engine/project/shapes/menu_shape.h"
#include "engine/project/shapes/number_shape.h"
#include "engine/project/shapes/picture_shape.h"
#include "engine/project/shapes/progress_shape.h"
#include "engine/project/shapes/region_shape.h"
#include "engine/project/shapes/rounded_box.h"
#include "engine/project/shapes/state_icon_shape.h"
#include "engine/project/shapes/text_box_shape.h"
#include "engine/project/shapes/text_shape.h"
#include "engine/protocol/encoder.h"
#include "engine/support/codes.h"
#include "engine/support/tr.h"

#include <QFileInfo>

namespace t5 {
namespace {

/// Without a CRC, only a text of this colour can spell the frame's tail.
constexpr Color tailStart{0xCC33};

/// A long run of frames or boxes becomes several items, since an AVR has no array of 32 KB.
constexpr std::size_t mostFramesInItem = 64;
constexpr std::size_t mostBoxesInItem = 2000;

/// One more character than fits, so that a longer text is cut off in the same way.
int roomIn(int width, FontSize font)
{
    return std::max(0, width) / cellSize(font).width + 2;
}

bool isFill(const DrawItem& item)
{
    const auto* rectangle = std::get_if<DrawRectangle>(&item.command);
    return rectangle != nullptr && rectangle->mode == RectangleMode::Fill;
}

class ScreenLowering {
public:
    ScreenLowering(const Scene& scene, Vocabulary& words, Firmware& firmware,
                   FirmwareScreen& screen)
        : m_scene(scene), m_words(words), m_firmware(firmware), m_screen(screen)
    {
    }

    /// False if it has more animations than the panel has slots.
    bool run(const Page& page)
    {
        m_title = "Background";
        add({"Rectangle",
             {boxOf(m_scene.screen()), RuntimeName{"FILL"}, m_words.color(page.background)}});
        m_screen.firstStop = static_cast<int>(m_firmware.stops.size());
        addAll(page.elements);
        m_screen.stopCount = stopCount();
        return m_animationCount <= animationSlotCount;
    }

private:
    void addAll(const ElementList& elements)
    {
        const Literal outer = m_condition;
        for (const Element& element : elements) {
            if (element.hidden)
                continue;
            const auto own = m_words.condition(element.visibleIf, outer);
            m_condition = own ? Literal(*own) : outer;
            m_title = element.displayName();
            if (!addAs<GroupShape, ComponentShape, PictureShape, RegionShape, IconShape,
                       StateIconShape, LabelShape, TextShape, TextBoxShape, NumberShape,
                       ProgressShape, GraphShape, ButtonShape, MenuShape>(element.shape))
                addFixed(element.shape);
        }
        m_condition = outer;
    }

    template <class... Kinds>
    bool addAs(const Shape& shape)
    {
        return ((shape.as<Kinds>() != nullptr && (lower(*shape.as<Kinds>()), true)) || ...);
    }

    void add(Record shape, bool changes = false)
    {
        shape.isApart = true;
        m_firmware.features.insert(toCodeName(shape.type, {}).toUpper());
        m_screen.items.push_back(
            {std::move(shape), changes || isConditional(), m_condition, m_title});
    }

    [[nodiscard]] int stopCount() const
    {
        return static_cast<int>(m_firmware.stops.size()) - m_screen.firstStop;
    }

    [[nodiscard]] bool isConditional() const { return !std::holds_alternative<Null>(m_condition); }

    [[nodiscard]] bool isNumber(const QString& variable)
    {
        const FirmwareVariable* found = m_words.find(variable);
        return found != nullptr && found->isNumber();
    }

    /// For a shape that draws the same in every state.
    void addFixed(const Shape& shape)
    {
        DrawList list(m_scene, black);
        shape.draw(list);
        const std::vector<DrawItem> items = list.take().items;
        for (auto item = items.begin() + 1; item != items.end();) {
            const auto* rectangle = std::get_if<DrawRectangle>(&item->command);
            std::vector<Rect> fills;
            for (auto next = item;
                 rectangle != nullptr && next != items.end() && fills.size() < mostBoxesInItem &&
                 isFill(*next) && std::get<DrawRectangle>(next->command).color == rectangle->color;
                 ++next)
                fills.push_back(next->area);
            if (fills.size() > 1)
                addFills(fills, rectangle->color);
            else if (rectangle != nullptr)
                addRectangle(*rectangle);
            else
                addFrames(*item);
            item += std::max<std::ptrdiff_t>(1, std::ssize(fills));
        }
    }

    void addFills(const std::vector<Rect>& fills, Color color)
    {
        Rect box;
        List boxes{"Box", {}};
        for (const Rect area : fills) {
            box = box.united(area);
            boxes.entries.emplace_back(boxOf(area));
        }
        if (const auto insets = insetsOf(fills, box))
            add({"Rounded", {boxOf(box), m_words.color(color), *insets}});
        else
            add({"Fills", {m_words.color(color), boxes}});
    }

    void addRectangle(const DrawRectangle& rectangle)
    {
        if (rectangle.mode != RectangleMode::Fill)
            m_firmware.features.insert(rectangle.mode == RectangleMode::Xor ? "XOR" : "OUTLINES");
        add({"Rectangle",
             {boxOf(rectangle.area), named(rectangle.mode, {"OUTLINE", "FILL", "XOR"}),
              m_words.color(rectangle.color)}});
    }

    void addFrames(DrawItem item)
    {
        int slotMask = 0;
        if (auto* animation = std::get_if<SetAnimation>(&item.command)) {
            animation->slot = static_cast<std::uint8_t>(m_animationCount++ % animationSlotCount);
            slotMask = 1 << animation->slot;
            if (isConditional())
                m_firmware.features.insert("HIDDEN_ANIMATIONS");
        }
        const Crc crc = m_firmware.panel.frameCrc();
        std::vector<Command> commands;
        appendFitted(commands, item.command, m_scene.font(), m_scene.screen().size(), crc);
        for (std::size_t first = 0; first < commands.size(); first += mostFramesInItem) {
            const std::span part = std::span(commands).subspan(
                first, std::min(mostFramesInItem, commands.size() - first));
            add({"Frames",
                 {boxOf(item.area), first == 0 && covers(item, item.area), slotMask,
                  encode(std::vector(part.begin(), part.end()), crc)}});
        }
    }

    void lower(const GroupShape& shape) { addAll(shape.children); }
    void lower(const ComponentShape& shape) { addAll(shape.contents(m_scene.project())); }

    void lower(const PictureShape& shape)
    {
        if (isConditional() && m_animationCount > 0)
            m_firmware.features.insert("HIDDEN_ANIMATIONS");
        if (const auto& pictures = m_scene.catalog().pictures; pictures.contains(shape.picture))
            add({"Picture", {m_words.bank(pictures[shape.picture])}});
    }

    void lower(const RegionShape& shape)
    {
        const Rect screen = m_scene.screen();
        const Rect area =
            Rect::at(shape.area.topLeft(),
                     Rect::at(shape.source, shape.area.size()).intersected(screen).size())
                .intersected(screen);
        if (const auto& pictures = m_scene.catalog().pictures;
            pictures.contains(shape.picture) && !area.isEmpty())
            add({"Region",
                 {boxOf(area), m_words.bank(pictures[shape.picture]),
                  pairOf(shape.source - area.topLeft()), symbolOf(shape.transparency)}});
    }

    void lower(const IconShape& shape)
    {
        add({"Icon",
             {coordinate(shape.at.x), coordinate(shape.at.y), m_words.icon(shape.icon),
              symbolOf(shape.transparency)}});
    }

    void lower(const StateIconShape& shape)
    {
        if (shape.icons.isEmpty())
            return;
        if (!isNumber(shape.variable)) {
            lower(IconShape{shape.at, shape.icons.value(shape.state, shape.icons.back()),
                            shape.transparency});
            return;
        }
        m_words.showNumber(shape.variable, 0, 0);
        List images{"Image *const", {}};
        for (const QString& icon : shape.icons)
            images.entries.push_back(m_words.icon(icon));
        add({"Choice",
             {coordinate(shape.at.x), coordinate(shape.at.y), m_words.variable(shape.variable),
              images, symbolOf(shape.transparency)}},
            true);
    }

    void lower(const LabelShape& shape)
    {
        List images{"Image *const", {}};
        for (const QString& language : m_scene.project().languages)
            images.entries.push_back(
                m_words.bakedText(shape.baked(m_scene.project(), language).key()));
        add({"Choice",
             {coordinate(shape.at.x), coordinate(shape.at.y), Null{}, images,
              RuntimeName{shape.opaque ? "KEEP_BLACK" : "DROP_NEAR_BLACK"}}});
    }

    /// Its box reaches just past the screen, or for proportional text as far as a frame does.
    Record textOf(const TextShape& shape)
    {
        const TextStyle& style = shape.style;
        const Size cell = cellSize(style.font);
        const Rect screen = m_scene.screen();
        const bool isWide = shape.proportional || isBigDigits(style.font);
        const int width = isWide ? (shape.proportional ? 239 : 24) * cell.width
                                 : screen.right - shape.at.x + 2 * cell.width;
        // Narrow letters take a third of a cell or so.
        const int room =
            roomIn(screen.width() - shape.at.x, style.font) * (shape.proportional ? 3 : 1);
        if (isBigDigits(style.font) || m_scene.color(style.color) == tailStart)
            m_firmware.features.insert("TAIL_CHECK");
        const RuntimeName font{symbolOf(style.font).name + (style.opaque ? " | OPAQUE" : "") +
                               (shape.proportional ? " | PROPORTIONAL" : "")};
        const RuntimeName start = symbolOf(Alignment::Start);
        return {
            "Text",
            {boxOf(Rect::at(shape.at, {width, screen.bottom - shape.at.y + cell.height})),
             m_words.text(shape.text, shape.variable, room), m_words.variable(shape.variable),
             Record{"Style",
                    {font, m_words.color(style.color),
                     style.opaque ? m_words.color(style.background) : black, start, start, false},
                    true}}};
    }

    void lower(const TextShape& shape)
    {
        add(textOf(shape), m_words.find(shape.variable) != nullptr);
    }

    void lower(const TextBoxShape& shape)
    {
        const FontSize font = shape.style.font;
        if (shape.style.opaque)
            addRectangle({RectangleMode::Fill, m_scene.color(shape.style.background), shape.area});
        if (shape.wrap)
            m_firmware.features.insert("WRAPPING");
        const int room = roomIn(shape.area.width(), font) *
                         std::max(1, shape.area.height() / cellSize(font).height);
        add({"Text",
             {boxOf(shape.area), m_words.text(shape.text, shape.variable, room),
              m_words.variable(shape.variable),
              Record{"Style",
                     {symbolOf(font), m_words.color(shape.style.color), black,
                      symbolOf(shape.across), symbolOf(shape.down), shape.wrap},
                     true}}},
            m_words.find(shape.variable) != nullptr);
    }

    void lower(const NumberShape& shape)
    {
        if (!isNumber(shape.variable)) {
            addFixed(shape);
            return;
        }
        if (isBigDigits(shape.style.font))
            m_firmware.features.insert("BIG_DIGITS");
        m_words.showNumber(shape.variable, shape.digits, shape.decimals);
        add({"Number",
             {textOf({shape.at, {}, shape.variable, shape.style}), shape.digits, shape.decimals,
              named(shape.padding, {"PAD_NONE", "PAD_SPACES", "PAD_ZEROS"})}},
            true);
    }

    void lower(const ProgressShape& shape)
    {
        if (!isNumber(shape.variable)) {
            addFixed(shape);
            return;
        }
        add({"Progress",
             {Record{"Plot",
                     {boxOf(shape.area),
                      m_words.scale(shape.variable, shape.minimum, shape.maximum),
                      m_words.color(shape.color)}},
              named(shape.direction, {"LEFTWARDS", "RIGHTWARDS", "UPWARDS", "DOWNWARDS"}),
              m_words.color(shape.track)}},
            true);
    }

    void lower(GraphShape shape)
    {
        const FirmwareVariable* series = m_words.find(shape.variable);
        if (series == nullptr || series->type != Variable::Type::Series) {
            addFixed(shape);
            return;
        }
        const QString variable = std::exchange(shape.variable, {});
        shape.values.clear();
        addFixed(shape);
        add({"Plot",
             {boxOf(shape.area), m_words.scale(variable, shape.minimum, shape.maximum),
              m_words.color(shape.color)}},
            true);
    }

    /// Call it before adding the shape's stops.
    template <class Kind>
    Record controlOf(const Kind& shape, bool hasStops)
    {
        const SelectionColors& colors = shape.colors;
        const Record palette{"Palette",
                             {m_words.color(colors.text), m_words.color(colors.fill),
                              m_words.color(colors.selectedText),
                              m_words.color(colors.selectedFill)},
                             true};
        if (m_scene.color(colors.text) == tailStart ||
            m_scene.color(colors.selectedText) == tailStart ||
            m_scene.color(colors.selectedFill) == tailStart)
            m_firmware.features.insert("TAIL_CHECK");
        return {
            "Control",
            {boxOf(shape.area),
             hasStops ? Literal(m_screen.firstStop + stopCount()) : Literal(RuntimeName{"NO_STOP"}),
             symbolOf(shape.font), palette, symbolOf(shape.transparency)}};
    }

    void lower(const ButtonShape& shape)
    {
        const QString variable = shape.text.contains("{}") ? shape.action.variable : QString();
        const Record control = controlOf(shape, shape.selectedIf.isEmpty());
        Literal selectedIf = Null{};
        if (shape.selectedIf.isEmpty()) {
            m_words.addStop(shape.action, m_screen.constant.title + ' ' + m_title, m_condition);
        } else {
            selectedIf = m_words.condition(shape.selectedIf, Null{})
                             .value_or(Record{"Condition", {Null{}, 1, 0, true, Null{}}, true});
            m_firmware.features.insert({"SELECTED_IF", "CONDITIONS"});
        }
        const Record row{
            "Row",
            {m_words.text(shape.text, variable, roomIn(shape.area.width(), shape.font)),
             m_words.variable(variable), m_words.icon(shape.icon)}};
        add({"Button",
             {control, row,
              m_words.icon(shape.selectedIcon.isEmpty() ? shape.icon : shape.selectedIcon),
              named(shape.iconSide, {"X", "Y"}),
              insetsOf(roundedBox(shape.area, {2 * shape.radius, 2 * shape.radius}, 0), shape.area)
                  .value_or(List{"Inset", {Record{"Inset", {0, 0}}}}),
              selectedIf}},
            true);
    }

    void lower(const MenuShape& shape)
    {
        add({"Rectangle",
             {boxOf(shape.area), RuntimeName{"FILL"}, m_words.color(shape.colors.fill)}});
        const Record control = controlOf(shape, true);
        m_firmware.menuPlaces = std::max(m_firmware.menuPlaces, stopCount() + 1);
        List rows{"Row", {}};
        for (const MenuItem& item : shape.items) {
            const QString variable =
                item.action.effect == Action::Effect::Set ? QString() : item.action.variable;
            // A boolean is a tick box, and needs no room as text.
            if (const FirmwareVariable* value = m_words.find(variable);
                value != nullptr && value->type != Variable::Type::Boolean)
                std::ignore = m_words.text({}, variable, roomIn(shape.area.width(), shape.font));
            rows.entries.emplace_back(
                Record{"Row",
                       {m_words.text(item.text, {}, 0), m_words.variable(variable),
                        m_words.icon(item.icon)}});
            m_words.addStop(item.action, m_screen.constant.title + ' ' + item.text, m_condition);
        }
        const int fitting = shape.area.height() / shape.rowHeight;
        const bool remembers =
            fitting > 0 &&
            m_scene.screen().contains(
                Rect::at(shape.area.topLeft(), {shape.area.width(), fitting * shape.rowHeight}));
        if (!rows.entries.empty())
            add({"Menu",
                 {control, rows, std::min(fitting, static_cast<int>(shape.items.size())),
                  shape.rowHeight, m_words.color(shape.separator), remembers}},
                true);
    }

    const Scene& m_scene;
    Vocabulary& m_words;
    Firmware& m_firmware;
    FirmwareScreen& m_screen;
    /// Of the current element.
    Literal m_condition = Null{};
    QString m_title;

    int m_animationCount = 0;
};

/// The runtimes count these in 8 or 16 bits.
std::optional<QString> rangeFault(const Firmware& firmware)
{
    if (firmware.stops.size() >= INT16_MAX)
        return Tr::tr("Generated code can hold 32,766 buttons and menu rows. Remove some, or split "
                      "the project.");
    if (firmware.constantsOf(ConstantKind::Language).size() > UINT8_MAX)
        return Tr::tr("Generated code can hold 255 languages. Remove some.");
    for (const FirmwareScreen& screen : firmware.screens) {
        if (screen.items.size() >= UINT16_MAX)
            return fill(Tr::tr("The screen \"%1\" has more than the 65,534 parts that generated "
                               "code can hold. Use icons or a picture instead."),
                        screen.constant.title);
    }
    return std::nullopt;
}

/// The ending keeps it from being a keyword or the name of a standard module.
QString prefixFor(const Project& project, const QString& file)
{
    const QString name =
        toCodeName(file.isEmpty() ? project.name : QFileInfo(file).completeBaseName(), "panel");
    // These start the names of the tables for variables, icons and screens.
    const bool isTaken =
        QStringList{"value", "variable", "icon", "items"}.contains(name.section('_', 0, 0));
    return (isTaken ? "panel_" : "") + name + "_ui";
}

} // namespace

Result<Firmware> lower(const Project& project, const BuiltAssets& assets, const QString& file)
{
    Firmware firmware;
    firmware.title = project.name;
    firmware.prefix = prefixFor(project, file);
    firmware.panel = project.panel;
    if (project.panel.frameCrc() == Crc::On)
        firmware.features.insert({"CRC", "TAIL_CHECK"});

    Vocabulary words(project, assets, firmware);
    const ScreenState initial;
    const Scene scene(project, assets.catalog, initial);
    for (FirmwareScreen& screen : firmware.screens) {
        if (!ScreenLowering(scene, words, firmware, screen)
                 .run(project.screens[screen.constant.value]))
            return fail(
                codes::codegenRange, file,
                fill(Tr::tr("The screen \"%1\" has more than 16 animations, and in generated code "
                            "each has a slot of its own, shown or not. Remove some."),
                     screen.constant.title));
    }
    if (const auto fault = rangeFault(firmware))
        return fail(codes::codegenRange, file, *fault);
    return words.finish(file).map([&] { return std::move(firmware); });
}

} // namespace t5
