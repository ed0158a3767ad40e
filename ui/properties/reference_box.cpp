#include "ui/properties/reference_box.h"

#include "engine/design/model/references.h"
#include "ui/appearance/icons.h"
#include "ui/document/image_thumbnails.h"

#include <QAbstractItemView>
#include <QStylePainter>

namespace t5::ui {

NarrowComboBox::NarrowComboBox()
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(4);
    setMaxVisibleItems(20);
}

void NarrowComboBox::showPopup()
{
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
    QComboBox::showPopup();
}

void NarrowComboBox::paintEvent(QPaintEvent* /*event*/)
{
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const int room =
        style()
            ->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this)
            .width() -
        (option.currentIcon.isNull() ? 2 : option.iconSize.width() + 6);
    option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideRight, room);
    QStylePainter painter(this);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

ReferenceBox::ReferenceBox(const Document& document, PropertyKind kind, QString noneLabel)
    : m_document(document), m_kind(std::move(kind)), m_noneLabel(std::move(noneLabel))
{
}

void ReferenceBox::setName(const QString& name)
{
    const Project& project = m_document.project();
    const Target target = m_kind.target;
    QStringList known = namesOf(project, target);
    if (target == Target::Variable && m_kind.binding != Binding::AnyValue)
        known.removeIf([&](const QString& each) {
            return !accepts(m_kind.binding, *findNamed(project.variables, each));
        });
    QStringList listed = known;
    if (!m_kind.required)
        listed.prepend({});
    if (!listed.contains(name))
        listed.prepend(name);

    if (listed != m_listed || m_assets != m_document.assets()) {
        m_listed = listed;
        m_assets = m_document.assets();
        clear();
        for (const QString& each : listed) {
            if (each.isEmpty())
                addItem(m_noneLabel, each);
            else if (!known.contains(each))
                addItem(icon(Severity::Error), each, each);
            else if (target == Target::Icon || target == Target::Picture)
                addItem(thumbnailOf(m_document, {target, each}), each, each);
            else
                addItem(each, each);
        }
        if (m_offersNew)
            addItem(icon("add"), Tr::tr("New variable…"));
    }
    setCurrentIndex(static_cast<int>(listed.indexOf(name)));
}

} // namespace t5::ui
