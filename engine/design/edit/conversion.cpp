#include "engine/design/edit/conversion.h"

#include "engine/design/model/element_tree.h"
#include "engine/design/model/property.h"
#include "engine/diagnostics/codes.h"

#include <cmath>

namespace t5 {
namespace {

class Scaler {
public:
    Scaler(Size from, Size to)
        : m_across(1.0 * to.width / from.width), m_down(1.0 * to.height / from.height),
          m_both(std::min(m_across, m_down))
    {
    }

    [[nodiscard]] int length(int value) const
    {
        return value > 0 ? std::max(1, times(value, m_both)) : value;
    }
    [[nodiscard]] Point place(Point point) const
    {
        return {times(point.x, m_across), times(point.y, m_down)};
    }

    /// By the keys of its properties, so that a new element needs nothing here.
    template <class Object>
    void scale(Object& object) const
    {
        const std::vector<PropertyRow> rows = propertiesOf(object);
        for (const PropertyRow& row : rows) {
            if (const auto value = scaled(row, rows); value && !row.isInherited)
                setProperty(object, row.key, *value);
        }
    }

private:
    static int times(int value, double factor)
    {
        return static_cast<int>(std::lround(value * factor));
    }

    [[nodiscard]] std::optional<PropertyValue> scaled(const PropertyRow& row,
                                                      const std::vector<PropertyRow>& rows) const
    {
        if (const auto* points = std::get_if<std::vector<Point>>(&row.value)) {
            std::vector<Point> moved;
            std::ranges::transform(*points, std::back_inserter(moved),
                                   std::bind_front(&Scaler::place, this));
            return moved;
        }
        const int* value = std::get_if<int>(&row.value);
        if (value != nullptr && row.key == "font" && !isBigDigits(static_cast<FontSize>(*value))) {
            int size = textFontCount - 1;
            while (size > 0 && cellSize(static_cast<FontSize>(size)).width >
                                   cellSize(static_cast<FontSize>(*value)).width * m_both + 0.01)
                --size;
            return size;
        }
        if (value == nullptr || row.kind.type != PropertyKind::Type::Integer)
            return std::nullopt;
        return std::clamp(scaled(row.key, *value, rows), row.kind.minimum, row.kind.maximum);
    }

    [[nodiscard]] int scaled(std::string_view key, int value,
                             const std::vector<PropertyRow>& rows) const
    {
        static const std::set<std::string_view> lengths{"size",       "radius",     "thickness",
                                                        "moduleSize", "gap",        "shadow",
                                                        "blockWidth", "blockHeight"};
        // Edges that met still meet.
        const auto spanFrom = [&](std::string_view edge, double factor) {
            const auto start = std::ranges::find(rows, edge, &PropertyRow::key);
            const int first = start != rows.end() ? std::get<int>(start->value) : 0;
            return times(first + value, factor) - times(first, factor);
        };
        if (key == "x" || key == "sourceX")
            return times(value, m_across);
        if (key == "y" || key == "sourceY")
            return times(value, m_down);
        if (key == "width")
            return spanFrom("x", m_across);
        if (key == "height")
            return spanFrom("y", m_down);
        if (key == "rowHeight")
            return static_cast<int>(value * m_down);
        return lengths.contains(key) ? length(value) : value;
    }

    double m_across;
    double m_down;
    double m_both;
};

void scaleLayout(Project& project, const ImageStore& images, const Scaler& scaler)
{
    for (NamedTextStyle& style : project.textStyles)
        scaler.scale(style);
    for (const PageRef ref : project.allPages()) {
        Page& page = project.page(ref);
        if (page.popup.isOn)
            scaler.scale(page);
        for (Guide& guide : page.guides) {
            const Point at = scaler.place({guide.position, guide.position});
            guide.position = guide.vertical ? at.x : at.y;
        }
        editEachElement(page.elements, [&](Element& element) {
            if (childrenOf(element) == nullptr)
                scaler.scale(element.shape);
        });
    }
    project.applyTextStyles();
    for (LibraryAsset& library : project.libraries) {
        for (IconAsset& icon : library.icons) {
            const auto own = images.get(icon.file).and_then(
                [](const ImageStore::File& file) { return sourceImageSize(file->contents, {}); });
            const Size size = icon.size == Size() ? own.value_or(Size()) : icon.size;
            icon.size = {std::min(longestIconSide, scaler.length(size.width)),
                         std::min(longestIconSide, scaler.length(size.height))};
        }
    }
}

} // namespace

std::vector<Size> t5uic1Sizes()
{
    std::vector<Size> sizes;
    for (const PanelModelInfo& model : panelModels) {
        for (const Size size : {model.size, turned(model.size, Rotation::Deg90)}) {
            if (std::ranges::find(sizes, size) == sizes.end())
                sizes.push_back(size);
        }
    }
    return sizes;
}

Result<Project> converted(Project project, const ImageStore& images, PanelFamily family, Size size,
                          const QString& file)
{
    PanelSettings& panel = project.panel;
    const Size before = panel.screenSize();
    if (!project.theme.firmware.isEmpty())
        return fail(codes::valueInvalid, file,
                    Tr::tr("It is a theme, and a printer's firmware draws on its own screen alone. "
                           "Convert a design instead."));
    if (family == PanelFamily::T5l) {
        panel.hasKnob = panel.hasKnob || !panel.isT5l();
        panel.family = family;
        if (!setProperty(panel, "width", size.width) || !setProperty(panel, "height", size.height))
            return fail(
                codes::valueInvalid, file,
                fill(Tr::tr("A T5L has no screen of %1. Choose sides from 128 to 2048."), size));
    } else {
        panel.family = family;
        if (panel.screenSize() != size) {
            panel.rotation = modelOfSize(size) ? Rotation::Deg0 : Rotation::Deg90;
            panel.model = modelOfSize(turned(size, panel.rotation)).value_or(panel.model);
        }
        QStringList names;
        std::ranges::transform(t5uic1Sizes(), std::back_inserter(names),
                               [](Size each) { return argumentText(each); });
        if (panel.screenSize() != size)
            return fail(codes::valueInvalid, file,
                        fill(Tr::tr("A T5UIC1 has no screen of %1. Choose one of: %2."), size,
                             names.join(", ")));
    }
    if (size != before)
        scaleLayout(project, images, Scaler(before, size));
    return project;
}

} // namespace t5
