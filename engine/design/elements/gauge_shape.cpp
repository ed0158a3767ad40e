#include "engine/design/elements/gauge_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

class Dial {
public:
    Dial(const GaugeShape& gauge, Easel& easel)
        : m_gauge(gauge), m_easel(easel),
          m_centre(gauge.area.width() / 2.0, gauge.area.height() / 2.0),
          m_outer(std::min(m_centre.x(), m_centre.y()) -
                  (gauge.zones > 0 && gauge.look == GaugeShape::Look::Arc ? 5 : 0)),
          m_inner(m_outer - gauge.thickness)
    {
    }

    void draw(double share)
    {
        const bool hasNeedle = m_gauge.look == GaugeShape::Look::Needle;
        const double middle = (m_outer + m_inner) / 2;
        const Qt::PenCapStyle ends = hasNeedle ? Qt::FlatCap : Qt::RoundCap;
        band(middle, 0, 1, m_gauge.thickness, m_gauge.track, ends);
        for (int zone = 0; zone < m_gauge.zones; ++zone)
            band(hasNeedle ? middle : m_outer + 3.5,
                 m_gauge.range.shareOf(zone == 0 ? m_gauge.warningFrom : m_gauge.alarmFrom),
                 zone + 1 < m_gauge.zones ? m_gauge.range.shareOf(m_gauge.alarmFrom) : 1,
                 hasNeedle ? m_gauge.thickness : 3,
                 zone == 0 ? m_gauge.warningColor : m_gauge.alarmColor, Qt::FlatCap);
        drawTicks();
        if (hasNeedle)
            m_easel.line({at(share, m_outer - 2), at(share, m_inner - m_outer / 7)}, 4,
                         m_gauge.color);
        else
            band(middle, 0, share, m_gauge.thickness, m_gauge.color, ends);
    }

private:
    [[nodiscard]] double angleOf(double share) const { return (share - 0.5) * m_gauge.sweep; }
    [[nodiscard]] QPointF at(double share, double radius) const
    {
        return m_centre + QLineF::fromPolar(radius, 90 - angleOf(share)).p2();
    }

    void band(double radius, double from, double to, double width, const ColorValue& color,
              Qt::PenCapStyle ends)
    {
        if (from < to && radius > 0)
            m_easel.arc({m_centre - QPointF(radius, radius), QSizeF(radius, radius) * 2},
                        angleOf(from), angleOf(to), width, color, ends);
    }

    void drawTicks()
    {
        const SmoothType& type = m_gauge.smooth;
        const QStringList labels =
            m_gauge.ticks > 0
                ? scaleLabels(m_gauge.range.minimum, m_gauge.range.maximum, m_gauge.ticks)
                : QStringList();
        for (int index = 0; const QString& label : labels) {
            const double share = 1.0 * index++ / m_gauge.ticks;
            m_easel.line({at(share, m_inner - 3), at(share, m_inner - 6)}, 1.5, m_gauge.tickColor);
            if (!type.isSet())
                continue;
            // A wide label has to stand further in at the sides than at the top.
            const QPointF outwards = at(share, 1) - m_centre;
            const QPointF spot = at(share, m_inner - 9) -
                                 QPointF(outwards.x() * 0.32 * static_cast<double>(label.size()),
                                         outwards.y() * 0.55) *
                                     type.size;
            m_easel.words(
                {Rect::at({qRound(spot.x()) - 8 * type.size, qRound(spot.y()) - type.size},
                          {16 * type.size, 2 * type.size}),
                 label, type, m_gauge.tickColor});
        }
    }

    const GaugeShape& m_gauge;
    Easel& m_easel;
    QPointF m_centre;
    double m_outer;
    double m_inner;
};

} // namespace

void GaugeShape::describe(PropertyList& properties)
{
    static const Choices looks{{"arc", Tr::tr("Arc")}, {"needle", Tr::tr("Needle")}};
    properties.area(area);
    range.describe(properties);
    properties.choice("style", Tr::tr("Style"), look, looks);
    properties.integer("sweep", Tr::tr("Sweep (°)"), sweep, 60, 360);
    properties.integer("thickness", Tr::tr("Line width"), thickness, 2, 40);
    properties.integer("steps", Tr::tr("Steps"), steps, 4, 100);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("track", Tr::tr("Track"), track);
    properties.integer("ticks", Tr::tr("Ticks"), ticks, 0, 20, Tr::tr("None"));
    properties.color("tickColor", Tr::tr("Tick colour"), tickColor).when(ticks > 0);
    smooth.describe(properties);
    properties.integer("zones", Tr::tr("Zones"), zones, 0, 2, Tr::tr("None"));
    properties.number("warningFrom", Tr::tr("Warning from"), warningFrom).when(zones > 0);
    properties.color("warningColor", Tr::tr("Warning colour"), warningColor).when(zones > 0);
    properties.number("alarmFrom", Tr::tr("Alarm from"), alarmFrom).when(zones > 1);
    properties.color("alarmColor", Tr::tr("Alarm colour"), alarmColor).when(zones > 1);
}

void GaugeShape::lower(Lowering& lowering) const
{
    const auto draw = [gauge = *this](Easel& easel, ArtFrame frame) {
        Dial(gauge, easel).draw(1.0 * frame.step / gauge.steps);
    };
    lowering.add(range.stepped(lowering, {area, draw}, steps));
}

} // namespace t5
