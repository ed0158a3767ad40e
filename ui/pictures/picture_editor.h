#pragma once

#include "engine/assets/picture_conversion.h"
#include "ui/card/editor.h"
#include "ui/common/background.h"

namespace t5::ui {

class CropView;
class ImageView;

/// The full-screen pictures: each one's source, with its crop, beside what the panel will show.
class PictureEditor : public Editor {
    Q_OBJECT

public:
    PictureEditor(Document& document, Scope scope);

private:
    /// What is slow to work out for a large source.
    struct Comparison {
        QImage source;
        Size sourceSize;
        QImage beforeJpeg;
        QImage result;
        double psnr = 0;
    };

    [[nodiscard]] QWidget* makePictureButtons();
    [[nodiscard]] QLayout* makeViews();
    void refresh() override;
    void compare(const PictureAsset& picture, const Bytes& jpeg);
    void showComparison();
    void crop(Rect frame, bool isStep);
    [[nodiscard]] const PictureAsset* current() const;

    CropView* m_source;
    ImageView* m_result;
    QLabel* m_sourceFacts;
    QLabel* m_resultFacts;
    QPushButton* m_uncrop;
    QPushButton* m_before;
    QPushButton* m_replace = nullptr;
    QPushButton* m_makeBoot = nullptr;
    PropertySection* m_pictureSection;
    PropertySection* m_panelSection;

    QString m_shown;
    /// What the comparison was asked for with.
    std::optional<std::tuple<PictureAsset, PanelSettings, Bytes>> m_compared;
    Comparison m_comparison;
    MergeToken m_steps{};
    LatestJob m_job;
};

} // namespace t5::ui
