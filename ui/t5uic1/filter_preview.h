#pragma once

#include "engine/pixels/surface.h"
#include "ui/properties/property_form.h"

namespace t5::ui {

/// An icon as the panel draws it in each of its three ways, on a colour or on a picture.
class FilterPreview : public QWidget {
    Q_OBJECT

public:
    explicit FilterPreview(Document& document);

    /// Nothing shows for an empty JPEG.
    void showIcon(ByteView jpeg);

    /// With every pixel, without black, and without nearly black.
    [[nodiscard]] const std::array<QImage, 3>& images() const { return m_images; }

private:
    struct Backdrop {
        ColorValue color = {Color::fromRgb(0x30, 0x68, 0x98)};
        QString picture;

        void describe(PropertyList& properties);
    };

    void redraw();

    Document& m_document;
    Backdrop m_backdrop;
    std::optional<Surface> m_icon;
    std::array<QImage, 3> m_images;
    std::array<QLabel*, 3> m_views{};
    PropertyForm* m_form;
};

} // namespace t5::ui
