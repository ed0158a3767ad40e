#include "ui/editors/picture_editor.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/pixels/qt_images.h"
#include "ui/editors/crop_view.h"
#include "ui/widgets/image_view.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {

PictureEditor::PictureEditor(Scope scope)
    : Editor(scope), m_source(new CropView), m_result(new ImageView), m_sourceFacts(hintLabel({})),
      m_resultFacts(hintLabel({})),
      m_uncrop(makeButton(Tr::tr("Reset the crop"), "reset", [this] { crop({}, {}); })),
      m_before(makeButton(Tr::tr("Before JPEG"), "shown", [this] { showComparison(); }))
{
    body().addLayout(makeViews(), 1);
    connect(m_source, &CropView::cropped, this, [this](Rect frame, bool isStep) {
        if (!isStep || m_steps == MergeToken{})
            m_steps = isStep ? newMergeToken() : MergeToken{};
        crop(frame, m_steps);
    });
    setFocusProxy(m_source);
}

QLayout* PictureEditor::makeViews()
{
    m_result->letFitShrink();
    m_result->setAccessibleName(Tr::tr("Result"));
    m_resultFacts->setAccessibleName(Tr::tr("Result facts"));
    m_before->setCheckable(true);
    m_before->setToolTip(Tr::tr("Show the same pixels without JPEG's losses, to compare"));
    auto* grid = new QGridLayout;
    const auto addSide = [grid](int column, const QString& title, QWidget* button, QWidget* view,
                                QLabel* facts) {
        auto* header = new QHBoxLayout;
        header->addWidget(headingLabel(title), 1);
        header->addWidget(button);
        facts->setAlignment(Qt::AlignTop);
        facts->setMinimumHeight(2 * facts->fontMetrics().lineSpacing());
        grid->addLayout(header, 0, column);
        grid->addWidget(view, 1, column);
        grid->addWidget(facts, 2, column);
        grid->setColumnStretch(column, 1);
    };
    addSide(0, Tr::tr("Source"), m_uncrop, m_source, m_sourceFacts);
    addSide(1, Tr::tr("On the panel"), m_before, m_result, m_resultFacts);
    grid->setRowStretch(1, 1);
    return grid;
}

void PictureEditor::showPicture(const std::optional<Picture>& picture)
{
    m_uncrop->setEnabled(picture && !picture->recipe.crop.isEmpty());
    m_before->setEnabled(picture.has_value());
    if (std::exchange(m_picture, picture) == picture && picture)
        return;
    if (!picture) {
        m_comparison = {};
        showComparison();
        return;
    }
    m_job.start([this, source = picture->source, jpeg = picture->jpeg, recipe = picture->recipe] {
        constexpr Size shownAtMost{1400, 1400};
        Comparison made{
            decodeSourceImage(source->contents, {}, shownAtMost, recipe.exif()).value_or(QImage()),
            sourceImageSize(source->contents, {}, recipe.exif()).value_or(Size()),
            framePicture(source->contents, {}, recipe).value_or(QImage()),
            {}};
        if (toSize(made.source.size()).area() > shownAtMost.area())
            made.source = made.source.scaled(toQSize(shownAtMost), Qt::KeepAspectRatio,
                                             Qt::SmoothTransformation);
        if (const auto stored = decodeJpeg(jpeg)) {
            made.result = toQImage(stored->turnedClockwise(recipe.rotation));
            made.psnr = psnr(made.beforeJpeg, decodeJpegToImage(jpeg).transformed(
                                                  QTransform().rotate(degrees(recipe.rotation))));
        }
        return [this, made] {
            m_comparison = m_picture ? made : Comparison();
            showComparison();
        };
    });
}

void PictureEditor::showComparison()
{
    const Comparison& shown = m_comparison;

    m_result->setImage(m_before->isChecked() ? shown.beforeJpeg : shown.result);
    if (!m_picture || shown.source.isNull()) {
        m_source->setSource({}, {}, {}, {});
        m_sourceFacts->setText(
            m_picture ? Tr::tr("Its file cannot be read.")
                      : Tr::tr("Add a picture, or drop an image file on the list at the right."));
        m_resultFacts->clear();
        return;
    }

    const auto& [source, recipe, jpeg, mostBytes] = *m_picture;
    const Size screen = turned(recipe.glass, recipe.rotation);
    // A larger one is shown smaller, so that the window fits on any screen.
    m_result->setMinimumWidth(std::min(screen.width, 480) + 10);
    const Rect whole = Rect::at({}, shown.sourceSize);
    const Rect chosen = recipe.crop.intersected(whole);
    Rect frame = chosen.isEmpty() ? whole : chosen;
    const Size shape = turned(screen, recipe.turn);
    if (recipe.fit == Fit::Cover) {
        const Size kept = toSize(
            toQSize(shape).scaled(toQSize(frame.size()), Qt::KeepAspectRatio).expandedTo({1, 1}));
        frame = Rect::at(frame.topLeft() + Point{(frame.width() - kept.width) / 2,
                                                 (frame.height() - kept.height) / 2},
                         kept);
    }
    m_source->setSource(shown.source, shown.sourceSize, frame,
                        recipe.fit == Fit::Cover ? std::optional(shape) : std::nullopt);
    m_sourceFacts->setText(
        fill(Tr::tr("%1 pixels. Drag the frame or its corners to crop, or turn the wheel."),
             shown.sourceSize));

    const auto header = inspectJpeg(jpeg);
    m_resultFacts->setText(
        !header ? QString()
                : QStringList{argumentText(screen),
                              fill(Tr::tr("%1 of %2 bytes"), groupedNumber(jpeg.size()),
                                   groupedNumber(mostBytes)),
                              header->sampling == Sampling::Yuv444 ? "4:4:4" : "4:2:0",
                              std::isinf(shown.psnr) ? Tr::tr("no loss")
                                                     : fill(Tr::tr("PSNR %1 dB"),
                                                            QLocale().toString(shown.psnr, 'f', 1))}
                      .join("  ·  "));
}

} // namespace t5::ui
