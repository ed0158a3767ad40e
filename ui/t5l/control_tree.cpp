#include "ui/t5l/control_tree.h"

#include "engine/design/file/property_json.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/check/uses.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>

namespace t5::ui {

namespace {

QString textOfField(const t5l::ControlShape& shape, const PropertyRow& row)
{
    using enum PropertyKind::Type;
    if (const auto field = std::ranges::find(shape.kind->fields, row.key, &t5l::ControlField::key);
        row.kind.type == Reference) {
        const auto page =
            t5l::PageLink{static_cast<std::uint16_t>(field->bitsIn(shape.record))}.page();
        return page ? QString::number(*page) : "–";
    }
    return row.kind.type == Choice ? row.kind.choices.at(std::get<int>(row.value)).label
           : row.kind.type == Flag ? (std::get<bool>(row.value) ? "✓" : "–")
                                   : toJson(row.kind, row.value).toVariant().toString();
}

} // namespace

ControlTree::ControlTree()
{
    setAccessibleName(Tr::tr("Controls"));
    setHeaderLabels({Tr::tr("Control"), Tr::tr("Value")});
    setUniformRowHeights(true);
    header()->resizeSection(0, 30 * letterWidth(*this));
    showWhenEmpty(this, Tr::tr("This page has no controls."));
    connect(this, &QTreeWidget::currentItemChanged, this,
            [](QTreeWidgetItem* now, QTreeWidgetItem* before) {
                if (now == nullptr || now->parent() != nullptr)
                    return;
                if (before != nullptr && before->parent() != now)
                    (before->parent() != nullptr ? before->parent() : before)->setExpanded(false);
                now->setExpanded(true);
            });
}

void ControlTree::showControl(const QString& title, const QString& detail,
                              const t5l::ControlShape& shape, PageView::Outline outline)
{
    // The rows are kept, so that a running panel does not close or scroll them.
    const auto index = static_cast<int>(m_outlines.size());
    QTreeWidgetItem* row =
        index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
    if (row->text(0) != title)
        row->setIcon(0, swatch(outline.isTouch ? Color{0xFCA0} : Color{0x05DF}));
    row->setText(0, title);
    row->setText(1, detail);
    for (int place = 0; const PropertyRow& property : propertiesOf(shape)) {
        if (property.key == "variable" || property.key == "otherBits")
            continue;
        QTreeWidgetItem* child =
            place < row->childCount() ? row->child(place) : new QTreeWidgetItem(row);
        child->setText(0, property.label);
        child->setText(1, textOfField(shape, property));
        ++place;
    }
    m_outlines.push_back(outline);
}

void ControlTree::follow(const t5l::Panel& panel)
{
    const auto& entry = panel.entry();
    const std::pair pages(panel.page(), entry ? entry->keyPage() : panel.page());
    if (std::exchange(m_pages, pages) != pages)
        clear();
    m_outlines.clear();
    const auto addressOf = [](const auto& control) {
        const auto use = t5l::variableOf(control);
        return use ? "VP " + toString(use->range.start) : QString();
    };
    for (const t5l::DisplayRecord& record : panel.card().displaysOn(panel.page())) {
        const auto shown = record.display(panel.ram());
        const t5l::Display display = shown.value_or(record.display());
        showControl(t5l::displayTitle(record.type()), shown ? addressOf(display) : Tr::tr("Hidden"),
                    t5l::ControlShape::of(record.in(panel.ram())),
                    {entry ? Rect() : t5l::outlineOf(display, panel.card())});
    }
    for (const t5l::TouchControl& control : panel.card().touches) {
        if (control.page == pages.second)
            showControl(control.title(),
                        control.next.page() && !control.type()
                            ? fill(Tr::tr("To page %1"), *control.next.page())
                            : addressOf(control.touch),
                        t5l::ControlShape::of(control),
                        {control.area.translated(entry ? entry->shift() : Point()), true});
    }
}

int ControlTree::chosen() const
{
    QTreeWidgetItem* row = currentItem();
    return row == nullptr ? -1
                          : indexOfTopLevelItem(row->parent() != nullptr ? row->parent() : row);
}

void ControlTree::choose(int index)
{
    setCurrentItem(topLevelItem(index));
    if (index >= 0)
        scrollToItem(topLevelItem(index), PositionAtTop);
}

} // namespace t5::ui
