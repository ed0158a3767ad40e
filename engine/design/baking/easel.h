#pragma once

#include "engine/design/assets/asset_catalog.h"
#include "engine/design/model/project.h"
#include "engine/design/model/styles.h"
#include "engine/diagnostics/diagnostic.h"

#include <QPainter>

namespace t5 {

struct BakingContext;

/// What an `Art` draws on. All of it is anti-aliased.
class Easel {
public:
    struct Fill {
        ColorValue color;
        /// The colour at the bottom or the right.
        std::optional<ColorValue> fadesTo = {};
        Axis axis = Axis::Vertical;
        /// In per cent.
        int opacity = 100;
        /// In place of the colour: one of the project's icons, stretched over `iconArea`.
        QString icon = {};
        Rect iconArea = {};
    };

    struct Words {
        Rect area;
        QString text;
        SmoothType type;
        ColorValue color;
        Alignment across = Alignment::Centre;
        Alignment down = Alignment::Centre;
        bool wraps = false;
    };

    /// `origin` is where the art's top left lies in the image.
    Easel(QImage& image, Point origin, const BakingContext& context);

    [[nodiscard]] const Project& project() const { return m_project; }

    /// A radius counts up to half of its side. A thickness of 0 fills it.
    void box(const QRectF& area, QSizeF radii, const Fill& fill, double thickness = 0);
    /// With half circles for its ends.
    void pill(const QRectF& area, const Fill& fill, double thickness = 0);
    /// That of such a box. It reaches `blur` pixels further.
    void shadow(const QRectF& area, QSizeF radii, int blur, const Fill& fill);
    void line(const QList<QPointF>& points, double width, const ColorValue& color);
    /// Along the circle in `area`, in degrees clockwise from the top.
    void arc(const QRectF& area, double from, double to, double width, const ColorValue& color,
             Qt::PenCapStyle ends = Qt::RoundCap);
    void words(const Words& words);
    /// One line in the middle of `area`'s width, whether it fits or not.
    void piece(Rect area, const QString& text, const SmoothType& type, const ColorValue& color);

    Diagnostics faults;
    /// Whether it has a gradient, whose steps would show in RGB565.
    bool needsDither = false;

private:
    [[nodiscard]] QColor colorOf(const ColorValue& color, int opacity = 100) const;

    QPainter m_painter;
    const Project& m_project;
    const BakingContext& m_context;
};

[[nodiscard]] inline QRectF toQRectF(Rect area)
{
    return QRect(area.left, area.top, area.width(), area.height());
}

} // namespace t5
