#include "engine/codegen/item_builder.h"

#include "engine/codegen/literals.h"
#include "engine/design/primitives/rounded_box.h"
#include "engine/t5uic1/compile/draw_item.h"
#include "engine/t5uic1/compile/frame_fitting.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/overloaded.h"

#include <numeric>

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

bool hasVariable(const std::vector<Literal>& literals)
{
    return std::ranges::any_of(literals, [](const Literal& each) {
        const auto* record = std::get_if<Record>(&each);
        return record != nullptr ? hasVariable(record->fields)
                                 : std::holds_alternative<VariableRef>(each);
    });
}

/// Whether the studio can draw it once and for all, so that the runtimes need not know how.
bool isFixed(const Primitive::Form& form)
{
    using namespace primitive;
    const auto isFixedNumber = [](const Text& text) {
        const auto* number = std::get_if<Text::Number>(&text.content);
        return number != nullptr && std::holds_alternative<Decimal>(number->value);
    };
    return std::visit(
        Overloaded{[](const Bar& bar) { return std::holds_alternative<Decimal>(bar.value); },
                   [](const Plot& plot) { return std::holds_alternative<Series>(plot.values); },
                   isFixedNumber, [](const auto&) { return false; }},
        form);
}

class ItemBuilder {
public:
    ItemBuilder(const Scene& scene, Vocabulary& words, Firmware& firmware, FirmwareScreen& screen)
        : m_scene(scene), m_words(words), m_firmware(firmware), m_screen(screen)
    {
    }

    bool run(const Page& page)
    {
        Lowering lowering(m_scene, Lowering::Extent::EveryState);
        if (page.popup.isOn) {
            lowering.addGround(page);
        } else {
            lowering.add(primitive::Box{m_scene.screen(), m_scene.color(page.background)});
            lowering.primitives.back().title = "Background";
        }
        lowering.add(page.elements);
        m_screen.firstStop = static_cast<int>(m_firmware.stops.size());
        for (const Primitive& each : lowering.primitives) {
            m_title = each.title;
            m_repeats = each.repeats;
            for (Literal& item : itemsOf(std::span(&each, 1)))
                m_screen.items.push_back({std::move(item), m_title});
        }
        // To the runtime, a screen without items is none.
        if (m_screen.items.empty())
            m_screen.items.push_back({nothing(), page.name});
        m_screen.stopCount = stopCount();
        return m_animationCount <= animationSlotCount;
    }

private:
    std::vector<Literal> itemsOf(std::span<const Primitive> primitives)
    {
        std::vector<Literal> outerItems = std::exchange(m_items, {});
        const Literal outerCondition = m_condition;
        for (const Primitive& each : primitives) {
            m_condition = m_words.condition(each.shownIf);
            if (isFixed(each.form))
                addFixed(each.form);
            else
                std::visit([this](const auto& form) { this->add(form); }, each.form);
        }
        m_condition = outerCondition;
        return std::exchange(m_items, std::move(outerItems));
    }

    /// `kind` is that of the shape, unless it is given.
    Record itemOf(Record shape, QString kind = {}, bool changes = false)
    {
        shape.isApart = true;
        kind = kind.isEmpty() ? shape.type.toUpper() : kind;
        m_firmware.features.insert(shape.type.toUpper());
        return {"Item",
                {RuntimeName{"ITEM_" + kind + (changes ? " | CHANGES" : "")}, std::move(shape)}};
    }

    void addItem(const Record& shape, const QString& kind = {})
    {
        const bool changes = shape.type == "Stops" || hasVariable(shape.fields);
        m_items.emplace_back(
            isConditional() ? itemOf({"Conditional", {itemOf(shape, kind), m_condition}}, {}, true)
                            : itemOf(shape, kind, changes));
    }

    Record nothing()
    {
        return itemOf({"Rectangle", {boxOf({}), RuntimeName{"FILL"}, m_words.paint(black)}});
    }

    [[nodiscard]] int stopCount() const
    {
        return static_cast<int>(m_firmware.stops.size()) - m_screen.firstStop;
    }

    [[nodiscard]] bool isConditional() const { return !std::holds_alternative<Null>(m_condition); }

    void add(const primitive::Figure& figure) { addFixed(figure); }

    void addFixed(const Primitive::Form& form)
    {
        const std::vector<DrawItem> items = drawAlone(form, m_scene).items;
        const auto fillOf = [&](auto item) -> std::optional<Color> {
            const auto* fill =
                item != items.end() ? std::get_if<DrawRectangle>(&item->command) : nullptr;
            return fill != nullptr ? std::optional(fill->color) : std::nullopt;
        };
        for (auto item = items.begin() + 1; item != items.end();) {
            const auto color = fillOf(item);
            if (!color) {
                addFrames(*item++);
                continue;
            }
            std::vector<Rect> fills;
            for (; fillOf(item) == color; ++item)
                fills.push_back(item->area);
            addFills(std::move(fills), *color);
        }
    }

    void addFills(std::vector<Rect> fills, const Paint& colors)
    {
        const Record paint = m_words.paint(colors);
        const Rect box =
            std::accumulate(fills.begin(), fills.end(), Rect{}, std::mem_fn(&Rect::united));
        if (fills.size() == 1) {
            addItem({"Rectangle", {boxOf(box), RuntimeName{"FILL"}, paint}});
        } else if (const auto insets = insetsOf(fills, box); insets && !fills.empty()) {
            addItem({"Rounded", {boxOf(box), paint, *insets}});
        } else {
            std::erase_if(
                fills, [this](Rect each) { return each.intersected(m_scene.screen()).isEmpty(); });
            for (std::size_t first = 0; first < fills.size(); first += mostBoxesInItem) {
                List boxes{"Box", {}};
                for (std::size_t i = first; i < std::min(fills.size(), first + mostBoxesInItem);
                     ++i)
                    boxes.entries.emplace_back(boxOf(fills[i]));
                addItem({"Fills", {paint, boxes}});
            }
        }
    }

    void addFrames(DrawItem item)
    {
        int slotMask = 0;
        if (auto* animation = std::get_if<SetAnimation>(&item.command)) {
            animation->slot = static_cast<std::uint8_t>(m_animationCount++ % animationSlotCount);
            slotMask = 1 << animation->slot;
            m_firmware.features.insert("ANIMATIONS");
            if (isConditional())
                m_firmware.features.insert("HIDDEN_ANIMATIONS");
        }
        const Crc crc = m_firmware.panel.frameCrc();
        std::vector<Command> commands;
        appendFitted(commands, item.command, m_scene.font(), m_scene.screen().size(), crc);
        for (std::size_t first = 0; first < commands.size(); first += mostFramesInItem) {
            const std::span part = std::span(commands).subspan(
                first, std::min(mostFramesInItem, commands.size() - first));
            addItem(
                {"Frames",
                 {boxOf(item.area), first == 0 && covers(item, item.area), slotMask,
                  m_words.slowestOf(part), encode(std::vector(part.begin(), part.end()), crc)}});
        }
    }

    void add(const primitive::Box& box)
    {
        const Rect screen = m_scene.screen();
        if (box.mode == RectangleMode::Fill) {
            addFills(roundedBox(box.area, box.corner, box.thickness), box.paint);
        } else if (box.mode == RectangleMode::Outline &&
                   !screen.contains(box.area.united(box.area.translated(m_lastRow)))) {
            // The panel would draw the missing sides along the edge of the screen.
            addFills(sidesOf(box.area), box.paint);
        } else {
            m_firmware.features.insert(box.mode == RectangleMode::Xor ? "XOR" : "OUTLINES");
            addItem({"Rectangle",
                     {boxOf(box.area), named(box.mode, {"OUTLINE", "FILL", "XOR"}),
                      m_words.paint(box.paint)}});
        }
    }

    template <class Form, class Either>
    Record plotOf(const Form& form, const Either& variable)
    {
        return {"Plot",
                {boxOf(form.area),
                 m_words.scale(std::get<VariableName>(variable).name, form.minimum, form.maximum),
                 m_words.paint(form.paint)}};
    }

    void add(const primitive::Plot& plot)
    {
        const Record line = plotOf(plot, plot.values);
        addItem(plot.gap ? Record{"Bars", {line, *plot.gap}} : line);
    }

    void add(const primitive::Bar& bar)
    {
        addItem({"Bar",
                 {plotOf(bar, bar.value),
                  named(bar.direction, {"LEFTWARDS", "RIGHTWARDS", "UPWARDS", "DOWNWARDS"}),
                  m_words.paint(bar.track)}});
    }

    Record shapeOf(const primitive::Image& image)
    {
        return {"Icon",
                {coordinate(image.at.x), coordinate(image.at.y), m_words.images(image),
                 symbolOf(image.transparency)}};
    }

    void add(const primitive::Image& image) { addItem(shapeOf(image)); }

    void add(const primitive::Picture& picture)
    {
        if (!picture.part && isConditional() && m_animationCount > 0)
            m_firmware.features.insert("HIDDEN_ANIMATIONS");
        if (!m_scene.catalog().pictures.contains(picture.name))
            return;
        const Literal bank = m_words.bank(m_scene.catalog().pictures[picture.name]);
        if (!picture.part)
            addItem({"Picture", {bank}});
        else if (const Rect area = picture.part->shownOn(m_scene.screen()); !area.isEmpty())
            addItem({"Region",
                     {boxOf(area), bank, pointOf(picture.part->source - area.topLeft()),
                      symbolOf(picture.part->transparency)}});
    }

    Record shapeOf(const primitive::Text& text)
    {
        const auto* number = std::get_if<primitive::Text::Number>(&text.content);
        const auto words =
            number != nullptr
                ? primitive::Text::Words{{}, std::get<VariableName>(number->value).name}
                : std::get<primitive::Text::Words>(text.content);
        Record made = text.glyphs ? smoothTextOf(text, words) : panelTextOf(text, words);
        if (number == nullptr)
            return made;
        m_words.showNumber(words.variable, number->digits, number->decimals);
        made = {"Number",
                {made, number->digits, number->format == NumberFormat::Plain ? number->decimals : 0,
                 named(number->padding, {"PAD_NONE", "PAD_SPACES", "PAD_ZEROS"})}};
        if (number->isPlain())
            return made;
        std::vector<Literal> fields = m_words.scaling(*number);
        fields.insert(fields.begin(), made);
        return {"Scaled", fields};
    }

    Record smoothTextOf(const primitive::Text& text, const primitive::Text::Words& words)
    {
        const Record style{"Style",
                           {RuntimeName{"SMOOTH"}, m_words.paint(text.ink), m_words.glyphs(text),
                            symbolOf(text.across), symbolOf(text.down),
                            text.flow == primitive::Text::Flow::Wrapped},
                           true};
        return {"Text",
                {boxOf(text.area), m_words.smoothText(text, words.text, words.variable),
                 m_words.variable(words.variable), style}};
    }

    Record panelTextOf(const primitive::Text& text, const primitive::Text::Words& words)
    {
        using Flow = primitive::Text::Flow;
        m_firmware.features.insert("LETTERS");
        const Size cell = cellSize(text.font);
        const bool isFree = text.flow == Flow::Free;
        Rect box = text.area;
        int room = roomIn(box.width(), text.font) * std::max(1, box.height() / cell.height);
        if (isFree) {
            // Just past the screen, or for proportional text as far as a frame reaches.
            const Rect screen = m_scene.screen();
            const int cells = text.proportional ? 239 : 24;
            box.right = text.proportional || isBigDigits(text.font)
                            ? box.left + cells * cell.width - 1
                            : screen.right + 2 * cell.width - 1;
            box.bottom = screen.bottom + cell.height - 1;
            // Narrow letters take a third of a cell or so.
            room = roomIn(screen.width() - box.left, text.font) * (text.proportional ? 3 : 1);
        }
        if (isBigDigits(text.font) || text.ink.options.contains(tailStart))
            m_firmware.features.insert("TAIL_CHECK");
        if (text.flow == Flow::Wrapped)
            m_firmware.features.insert("WRAPPING");
        const RuntimeName font{symbolOf(text.font).name + (text.opaque ? " | OPAQUE" : "") +
                               (text.proportional ? " | PROPORTIONAL" : "")};
        const Record style{
            "Style",
            {font, m_words.paint(text.ink), m_words.paint(text.opaque ? text.background : black),
             symbolOf(isFree ? Alignment::Start : text.across),
             symbolOf(isFree ? Alignment::Start : text.down), text.flow == Flow::Wrapped},
            true};
        if (isBigDigits(text.font))
            m_firmware.features.insert("BIG_DIGITS");
        return {"Text",
                {boxOf(box), m_words.text(words.text, words.variable, room),
                 m_words.variable(words.variable), style}};
    }

    void add(const primitive::Text& text)
    {
        // The checks refuse it, and the studio draws nothing.
        if (const auto* number = std::get_if<primitive::Text::Number>(&text.content);
            number == nullptr || number->isPlain() || text.glyphs || !isBigDigits(text.font))
            addItem(shapeOf(text));
    }

    /// Each half is an item, so that a change to one can leave the other alone.
    void add(const primitive::Pair& pair)
    {
        const Primitive::Form& form = pair.both.front().form;
        const auto* image = std::get_if<primitive::Image>(&form);
        const Record both{
            "Pair",
            {shapeOf(std::get<primitive::Text>(pair.both.back().form)),
             itemOf(image != nullptr ? shapeOf(*image) : shapeOf(std::get<primitive::Text>(form))),
             named(pair.axis, {"X", "Y"}), pair.gap}};
        addItem(both, "FIRST");
        addItem(both, "SECOND");
    }

    void add(const primitive::Stop& stop) { addStops(std::span(&stop, 1), 1, 0, false); }

    void add(const primitive::List& list)
    {
        addFills({list.area}, list.background);
        const Rect window = list.window();
        const int shown =
            std::min(window.height() / list.rowHeight, static_cast<int>(list.rows.size()));
        m_firmware.listPlaces = std::max(m_firmware.listPlaces, stopCount() + 1);
        m_lastRow = {0, std::max(0, shown - 1) * list.rowHeight};
        if (!list.rows.empty())
            addStops(list.rows, shown, list.rowHeight,
                     !window.isEmpty() && m_scene.screen().contains(window));
        m_lastRow = {};
    }

    void addStops(std::span<const primitive::Stop> stops, int shown, int rowHeight, bool remembers)
    {
        const int first = m_screen.firstStop + stopCount();
        m_knownAs = m_repeats ? m_knownAs : first;
        std::vector<std::vector<Literal>> rows;
        std::size_t parts = 1;
        for (const primitive::Stop& stop : stops) {
            m_words.addStop(stop.action,
                            m_screen.constant.title + ' ' + stop.title.value_or(m_title),
                            m_condition, m_knownAs + static_cast<int>(rows.size()));
            parts = std::max(parts, rows.emplace_back(itemsOf(stop.parts)).size());
        }

        List items{.type = "Item", .entries = {}, .isCounted = false};
        for (std::vector<Literal>& row : rows) {
            row.resize(parts, nothing());
            std::ranges::move(row, std::back_inserter(items.entries));
        }
        addItem({"Stops",
                 {std::move(items), static_cast<int>(parts), first, static_cast<int>(rows.size()),
                  shown, rowHeight, remembers}});
    }

    const Scene& m_scene;
    Vocabulary& m_words;
    Firmware& m_firmware;
    FirmwareScreen& m_screen;
    /// Those of the current primitive.
    std::vector<Literal> m_items;
    Literal m_condition = Null{};
    QString m_title;
    bool m_repeats = false;
    /// The first of the last stops that were no repeats.
    int m_knownAs = 0;
    /// How far a list can move it.
    Point m_lastRow;

    int m_animationCount = 0;
};

} // namespace

bool buildItems(const Page& page, const Scene& scene, Vocabulary& words, Firmware& firmware,
                FirmwareScreen& screen)
{
    return ItemBuilder(scene, words, firmware, screen).run(page);
}

} // namespace t5
