#pragma once

#include "engine/t5uic1/compile/firmware_screens.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

#include <QScrollArea>

namespace t5::ui {

/// The screens of a theme's firmware, as its card makes them look. A click selects what it is on.
class FirmwarePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit FirmwarePanel(Document& document);

    [[nodiscard]] const std::vector<FirmwareView>& views() const { return m_views; }
    /// Where a screen is in `widget()`.
    [[nodiscard]] QRect placeOf(std::size_t view) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void layOut();
    void paint();
    [[nodiscard]] const FirmwareView::Spot* spotAt(QPoint position) const;
    [[nodiscard]] const IconAsset* iconOf(const FirmwareView::Spot& spot) const;
    void edit(const FirmwareView::Spot& spot);

    Document& m_document;
    Deferred m_refresh;
    FirmwareProfile::Ref m_profile;
    std::shared_ptr<const BuiltAssets> m_assets;
    std::vector<FirmwareView> m_views;
};

} // namespace t5::ui
