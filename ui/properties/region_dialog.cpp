#include "ui/properties/region_dialog.h"

#include "engine/design/elements/region_shape.h"
#include "engine/pixels/qt_images.h"
#include "ui/widgets/overlay.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QScreen>
#include <QVBoxLayout>

namespace t5::ui {

RegionPicker::RegionPicker(QImage picture, Rect part)
    : m_picture(std::move(picture)), m_bounds(Rect::at({}, toSize(m_picture.size()))),
      m_part(part.clampedTo(m_bounds))
{
    viewport()->setCursor(Qt::CrossCursor);
    setContent(m_bounds.size(), m_bounds);
}

void RegionPicker::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    painter.drawImage(view().toView(m_bounds), m_picture);
    overlay::band(painter, view().toView(m_part));
    overlay::rulers(painter, view(), m_part, palette());
}

void RegionPicker::mousePressEvent(QMouseEvent* event)
{
    ZoomArea::mousePressEvent(event);
    m_pressed = m_bounds.nearestTo(view().pixelAt(event->position()));
    // A part as large as the picture cannot move, and would leave nowhere to start another.
    m_grabbed =
        m_part.contains(m_pressed) && m_part != m_bounds ? std::optional(m_part) : std::nullopt;
}

void RegionPicker::mouseMoveEvent(QMouseEvent* event)
{
    ZoomArea::mouseMoveEvent(event);
    if (isPanning() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const Point now = m_bounds.nearestTo(view().pixelAt(event->position()));
    if (m_grabbed) {
        const Rect corners{0, 0, m_bounds.width() - m_grabbed->width(),
                           m_bounds.height() - m_grabbed->height()};
        m_part =
            Rect::at(corners.nearestTo(m_grabbed->topLeft() + now - m_pressed), m_grabbed->size());
    } else {
        m_part = Rect::between(m_pressed, now);
    }
    viewport()->update();
}

void chooseRegionSource(Document& document, QWidget* parent)
{
    const ElementList selected = document.selectedElements();
    const RegionShape* region =
        selected.isEmpty() ? nullptr : selected.front().shape.as<RegionShape>();
    const BuiltAssets& assets = *document.assets();
    if (region == nullptr || !assets.catalog.pictures.contains(region->picture))
        return;
    RegionShape whole = *region;
    whole.source = {};
    whole.area = document.scene().screen();
    const Surface picture = PageCamera(document.project(), assets)
                                .take({.name = {}, .elements = {Element{whole}}}, {})
                                .screen;

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Choose the part of the picture"));
    dialog.resize(QSize(1040, 1120).boundedTo(parent->screen()->availableSize() * 0.9));
    auto* picker =
        new RegionPicker(toQImage(picture), Rect::at(region->source, region->area.size()));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(hintLabel(Tr::tr(
        "Drag to mark a part, or drag the marked part to move it. Ctrl and the wheel zoom.")));
    layout->addWidget(picker, 1);
    addDialogButtons(&dialog);
    if (dialog.exec() != QDialog::Accepted)
        return;

    RegionShape changed = *region;
    changed.source = picker->part().topLeft();
    changed.area = Rect::at(region->area.topLeft(), picker->part().size());
    document.edit(Tr::tr("Choose part"), [&](Draft& draft) {
        editElements(draft.elements(), idsOf(selected),
                     [&](Element& element) { element.shape = changed; });
    });
}

} // namespace t5::ui
