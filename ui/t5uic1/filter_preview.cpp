#include "ui/t5uic1/filter_preview.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QLabel>

namespace t5::ui {
namespace {
constexpr QSize viewSize(104, 104);

} // namespace

void FilterPreview::Backdrop::describe(PropertyList& properties)
{
    properties.color("backdrop", Tr::tr("On the colour"), color).when(picture.isEmpty());
    properties.reference("backdropPicture", Tr::tr("On the picture"), picture, Target::Picture);
}

FilterPreview::FilterPreview(Document& document)
    : m_document(document), m_form(new PropertyForm(&document, {}))
{
    const std::array captions{Tr::tr("Opaque"), Tr::tr("Without pure black"),
                              Tr::tr("Without nearly black")};
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(Tr::tr("As the panel can draw it")), 0, 0, 1, 3);
    for (int column = 0; QLabel * &view : m_views) {
        view = new QLabel;
        view->setMinimumSize(viewSize / 2);
        view->setFixedHeight(viewSize.height());
        view->setAlignment(Qt::AlignCenter);
        QLabel* caption = hintLabel(captions.at(static_cast<std::size_t>(column)));
        caption->setAlignment(Qt::AlignCenter);
        layout->addWidget(view, 1, column);
        layout->addWidget(caption, 2, column++);
    }
    layout->addWidget(m_form, 3, 0, 1, 3);
    connect(m_form, &PropertyForm::edited, this,
            [this](std::string_view key, const PropertyValue& value) {
                t5::setProperty(m_backdrop, key, value);
                redraw();
            });
}

void FilterPreview::showIcon(ByteView jpeg)
{
    m_icon = decodeJpeg(jpeg);
    redraw();
}

void FilterPreview::redraw()
{
    const Project& project = m_document.project();
    const BankFile* picture =
        m_document.assets()->find(BankFile::Kind::Picture, m_backdrop.picture);
    if (picture == nullptr)
        m_backdrop.picture.clear();
    std::vector<PropertyRow> rows = propertiesOf(m_backdrop);
    rows.back().when(!project.pictures.isEmpty());
    m_form->setRows(rows);

    // A square around the icon, at a whole zoom unless it is larger than the view.
    const Size icon = m_icon ? m_icon->size() : Size{};
    const int least = std::max(icon.width, icon.height) + 4;
    const int zoom = std::clamp(viewSize.width() / least, 1, 4);
    const int side = std::max(least, viewSize.width() / zoom);
    Surface backdrop({side, side}, project.resolve(m_backdrop.color));
    if (const auto stored = picture != nullptr ? decodeJpeg(picture->contents) : std::nullopt) {
        const Surface upright = stored->turnedClockwise(project.panel.rotation);
        backdrop.copy(upright, upright.bounds(),
                      {(side - upright.size().width) / 2, (side - upright.size().height) / 2});
    }
    const std::array<Blend, 3> blends{
        {{true, false, false}, {false, false, false}, {false, false, true}}};
    for (std::size_t i = 0; i < blends.size(); ++i) {
        Surface shown = backdrop;
        if (m_icon)
            raster::blit(shown, {(side - icon.width) / 2, (side - icon.height) / 2}, *m_icon,
                         m_icon->bounds(), blends.at(i), backdrop);
        const QImage& image = m_images.at(i) = toQImage(shown);
        m_views.at(i)->setPixmap(QPixmap::fromImage(
            side > viewSize.width()
                ? image.scaled(viewSize, Qt::KeepAspectRatio, Qt::SmoothTransformation)
                : image.scaled(image.size() * zoom)));
    }
}

} // namespace t5::ui
