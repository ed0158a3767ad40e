#include "ui/t5uic1/firmware_panel.h"

#include "engine/design/baking/easel.h"
#include "engine/design/edit/icon_edits.h"
#include "engine/t5uic1/compile/preview.h"
#include "ui/document/insertion.h"
#include "ui/t5uic1/theme_dialogs.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace t5::ui {

namespace {

constexpr QSize screenSize(272, 480);
constexpr int gap = 8;

} // namespace

FirmwarePanel::FirmwarePanel(Document& document)
    : m_document(document), m_refresh([this] { refresh(); })
{
    setAccessibleName(Tr::tr("The firmware's screens"));
    setWidget(new QWidget);
    widget()->installEventFilter(this);
    widget()->setMouseTracking(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumWidth(screenSize.width() + 2 * gap + verticalScrollBar()->sizeHint().width());
    setMaximumWidth(minimumWidth() + screenSize.width() + gap);
    m_refresh.follow(&document, &Document::changed, &Document::selectionChanged);
    m_refresh.request();
    hide();
}

QRect FirmwarePanel::placeOf(std::size_t view) const
{
    const int columns = std::max(1, (viewport()->width() - gap) / (screenSize.width() + gap));
    const int line = fontMetrics().height() + gap;
    const auto index = static_cast<int>(view);
    return {{(viewport()->width() + gap - columns * (screenSize.width() + gap)) / 2 +
                 index % columns * (screenSize.width() + gap),
             line + index / columns * (screenSize.height() + line)},
            screenSize};
}

void FirmwarePanel::refresh()
{
    const auto profile = FirmwareProfile::of(m_document.project());
    setVisible(profile != nullptr);
    if (profile != m_profile || m_assets != m_document.assets()) {
        m_profile = profile;
        m_assets = m_document.assets();
        m_views = profile ? viewsOf(*profile, setupFor(*m_assets, m_document.project().panel))
                          : std::vector<FirmwareView>();
        layOut();
    }
    widget()->update();
}

void FirmwarePanel::layOut()
{
    widget()->resize(viewport()->width(),
                     m_views.empty() ? 0 : placeOf(m_views.size() - 1).bottom() + gap);
}

void FirmwarePanel::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    layOut();
}

void FirmwarePanel::paint()
{
    QPainter painter(widget());
    for (std::size_t index = 0; const FirmwareView& view : m_views) {
        const QRect place = placeOf(index++);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(place.topLeft() - QPoint(0, gap / 2 + fontMetrics().descent()), view.name);
        painter.drawImage(place.topLeft(), view.image);
        painter.setPen(QPen(palette().highlight(), 2));
        for (const FirmwareView::Spot& spot : view.spots) {
            if (const IconAsset* icon = iconOf(spot);
                icon != nullptr && m_document.selection().item == Item{Target::Icon, icon->name})
                painter.drawRect(toQRectF(spot.area.grownBy(2)).translated(place.topLeft()));
        }
    }
}

const FirmwareView::Spot* FirmwarePanel::spotAt(QPoint position) const
{
    const FirmwareView::Spot* topmost = nullptr;
    for (std::size_t index = 0; const FirmwareView& view : m_views) {
        const QPoint pixel = position - placeOf(index++).topLeft();
        for (const FirmwareView::Spot& spot : view.spots)
            topmost = spot.area.contains(Point{pixel.x(), pixel.y()}) ? &spot : topmost;
    }
    return topmost;
}

const IconAsset* FirmwarePanel::iconOf(const FirmwareView::Spot& spot) const
{
    const Project& project = m_document.project();
    const auto library = std::ranges::find(project.libraries, spot.bank, &LibraryAsset::bank);
    return spot.icon ? iconAt(project, {library - project.libraries.begin(), *spot.icon}) : nullptr;
}

void FirmwarePanel::edit(const FirmwareView::Spot& spot)
{
    const auto overlap = [&](const FirmwareCaption& caption) {
        return caption.picture == spot.bank && !caption.area.intersected(spot.source).isEmpty()
                   ? caption.area.intersected(spot.source).area()
                   : 0;
    };
    const auto caption = std::ranges::max_element(m_profile->captions, {}, overlap);
    const auto& pictures = m_document.project().pictures;
    if (const IconAsset* icon = iconOf(spot))
        m_document.select({{}, Item{Target::Icon, icon->name}});
    else if (caption != m_profile->captions.end() && overlap(*caption) > 0)
        editCaptions(m_document, caption->text, this);
    else if (const auto picture = std::ranges::find(pictures, spot.bank, &PictureAsset::bank);
             !spot.icon && picture != pictures.end())
        replaceImage(m_document, {Target::Picture, picture->name}, this);
}

bool FirmwarePanel::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == widget() && event->type() == QEvent::Paint) {
        paint();
    } else if (watched == widget() && (event->type() == QEvent::MouseMove ||
                                       event->type() == QEvent::MouseButtonRelease)) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        const FirmwareView::Spot* spot = spotAt(mouse->position().toPoint());
        widget()->setCursor(spot != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
        if (spot != nullptr && mouse->button() == Qt::LeftButton)
            edit(FirmwareView::Spot(*spot));
    }
    return QScrollArea::eventFilter(watched, event);
}

} // namespace t5::ui
