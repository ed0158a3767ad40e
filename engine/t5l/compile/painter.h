#pragma once

#include "engine/design/primitives/drafter.h"
#include "engine/pixels/surface.h"
#include "engine/t5l/compile/leaves.h"
#include "engine/t5l/formats/card.h"

namespace t5::t5l {

/// All that primitives can name, as pixels.
struct Pixels {
    using Image = std::shared_ptr<const Surface>;

    QHash<QString, Image> pictures;
    QHash<QString, Image> icons;
    /// By their keys.
    QHash<QString, Image> baked;
    /// The project's card files as they are. Null until they have been read.
    CardRef kept;

    /// Null if there is none.
    [[nodiscard]] Image find(const ImageSource& source) const;
    [[nodiscard]] Image picture(const QString& name) const;
};

/// A T5L draws nothing by itself, so this paints what goes into its backgrounds and icons.
class Painter final : public Drafter {
public:
    /// Where a control is to show a variable's value, and how.
    struct Spot {
        /// For a number, around its characters. For a text or a plot, all the room that it has.
        Rect area;
        Color ink;
        /// Of the option of the ink.
        qsizetype look = 0;

        bool operator==(const Spot&) const = default;
    };
    /// Whether values and animations are painted, or left to their controls.
    enum class Values : std::uint8_t { Left, Painted };

    /// `scene` has the state of `readings`. `origin` is where the target lies on the screen.
    Painter(const Scene& scene, const Readings& readings, const Pixels& pixels, Surface& target,
            Point origin, Values values = Values::Left);

    /// Returns the box around what it has painted, within the target or not.
    Rect paint(const Leaf& leaf);
    [[nodiscard]] bool holds(const std::vector<Source>& conditions) const;

    /// Of the last leaf.
    std::optional<Spot> spot;
    std::vector<ElementProblem> problems;

private:
    using Drafter::draw;
    void fill(Rect area, Color color, RectangleMode mode) override;
    void drawAt(Point at, const primitive::Image& image) override;
    void addText(Letters letters) override;
    void drawNumber(Point at, const primitive::Text& text) override;
    void draw(const primitive::Picture& picture) override;
    void draw(const primitive::Figure& figure) override;
    void draw(const primitive::List& /*list*/) override {}
    void draw(const primitive::Plot& plot) override;
    void drawIn(Rect area, const primitive::Text& text) override;
    void report(DiagnosticCode code, const QString& message) override;

    void draw(const primitive::Figure::Lines& lines, Rect area);
    void draw(const primitive::Figure::Blocks& blocks, Rect area);
    void draw(const primitive::Figure::Pixels& pixels, Rect area);
    void draw(const primitive::Figure::QrCode& code, Rect area);
    void draw(const primitive::Figure::Ean13& code, Rect area);
    void draw(const primitive::Figure::Animation& animation, Rect area);

    void blit(const Surface& source, Rect from, Point to, Transparency transparency);
    /// Counts a glyph of the current text. If it is of the value, the spot takes it in.
    bool isOfValue(Rect glyph, qsizetype length);
    /// Notes it as painted, and returns where it lies on the target.
    Rect take(Rect area);

    const Readings& m_readings;
    const Pixels& m_pixels;
    Surface& m_target;
    Point m_origin;
    Values m_values;
    ElementId m_element{};
    Rect m_painted;
    /// In the current text: the glyphs before the value that are yet to come, and then those of it.
    qsizetype m_before = 0;
    qsizetype m_ofValue = 0;
};

} // namespace t5::t5l
