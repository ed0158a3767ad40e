#pragma once

#include "engine/images/picture_conversion.h"
#include "ui/editors/editor.h"
#include "ui/jobs/background.h"

namespace t5::ui {

class CropView;
class ImageView;

/// A full-screen picture: its source, with its crop, beside what the panel will show. A family
/// lists its pictures at the side.
class PictureEditor : public Editor {
    Q_OBJECT

protected:
    struct Picture {
        ImageStore::File source;
        PictureRecipe recipe;
        /// What the panel gets, and how much it takes.
        Bytes jpeg;
        std::size_t mostBytes = 0;

        bool operator==(const Picture&) const = default;
    };

    explicit PictureEditor(Scope scope);

    void showPicture(const std::optional<Picture>& picture);
    /// To all of the source, if `frame` is empty. Steps with one token are one change.
    virtual void crop(Rect frame, MergeToken token) = 0;

private:
    /// What is slow to work out for a large source.
    struct Comparison {
        QImage source;
        Size sourceSize;
        QImage beforeJpeg;
        QImage result;
        double psnr = 0;
    };

    [[nodiscard]] QLayout* makeViews();
    void showComparison();

    CropView* m_source;
    ImageView* m_result;
    QLabel* m_sourceFacts;
    QLabel* m_resultFacts;
    QPushButton* m_uncrop;
    QPushButton* m_before;

    std::optional<Picture> m_picture;
    Comparison m_comparison;
    MergeToken m_steps{};
    LatestJob m_job;
};

} // namespace t5::ui
