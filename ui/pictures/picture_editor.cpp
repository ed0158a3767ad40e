#include "ui/pictures/picture_editor.h"

#include "engine/assets/jpeg/jpeg_decoder.h"
#include "engine/assets/jpeg/panel_jpeg.h"
#include "engine/project/edit/bank_edits.h"
#include "engine/support/qt_images.h"
#include "engine/support/tr.h"
#include "ui/common/image_view.h"
#include "ui/common/widgets.h"
#include "ui/designer/docks/image_panel.h"
#include "ui/designer/insertion.h"
#include "ui/pictures/crop_view.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {

PictureEditor::PictureEditor(Document& document, Scope scope)
    : Editor(document, scope), m_source(new CropView), m_result(new ImageView),
      m_sourceFacts(hintLabel({})), m_resultFacts(hintLabel({})),
      m_uncrop(makeButton(Tr::tr("Reset the crop"), "reset", [this] { crop({}, false); })),
      m_before(makeButton(Tr::tr("Before JPEG"), "shown", [this] { showComparison(); }))
{
    if (!isLone()) {
        auto* list = new ImagePanel(document, Target::Picture);
        list->setFixedHeight(190 + 3 * fontMetrics().height());
        connect(list, &ItemPanel::renameRequested, this,
                [this] { m_pictureSection->form().focusField("name"); });
        addToSide(list);
        addToSide(makePictureButtons());
    }
    body().addLayout(makeViews(), 1);
    m_pictureSection = addSection();
    m_panelSection = addSection();
    connect(m_source, &CropView::cropped, this, &PictureEditor::crop);
    setFocusProxy(m_source);
}

QWidget* PictureEditor::makePictureButtons()
{
    m_replace = makeButton(Tr::tr("Replace…"), "open", [this] {
        if (const PictureAsset* picture = current())
            replaceImage(document(), {Target::Picture, picture->name}, this);
    });
    m_makeBoot = makeButton(Tr::tr("Make boot picture"), "play", [this] {
        if (const PictureAsset* picture = current())
            document().edit(Tr::tr("Make boot picture"), [name = picture->name](Draft& draft) {
                makeBootPicture(draft.project, name);
            });
    });
    m_makeBoot->setToolTip(Tr::tr("The panel shows the picture in bank 0 at power-on"));
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(m_replace);
    row->addWidget(m_makeBoot);
    return buttons;
}

QLayout* PictureEditor::makeViews()
{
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

const PictureAsset* PictureEditor::current() const
{
    const auto& item = document().selection().item;
    return item && item->target == Target::Picture ? findNamed(project().pictures, item->name)
                                                   : nullptr;
}

void PictureEditor::refresh()
{
    if (current() == nullptr && !project().pictures.isEmpty())
        document().select({{}, Item{Target::Picture, project().pictures.front().name}});
    const PictureAsset* picture = current();
    const Subject subject =
        picture != nullptr ? Subject::of(project(), {Target::Picture, picture->name}) : Subject();
    const QString file = picture != nullptr ? picture->file : QString();
    m_pictureSection->setSubject(isLone() ? subject.without({"name", "file", "bank", "cardName"})
                                          : subject,
                                 std::exchange(m_shown, file) != file);
    m_panelSection->setSubject(
        isLone() ? Subject::of(Tr::tr("Panel"), project(), std::mem_fn(&Project::panel))
                       .only({"model", "rotation"})
                 : Subject());
    m_uncrop->setEnabled(picture != nullptr && picture->cropSize != Size{});
    m_before->setEnabled(picture != nullptr);

    const BankFile* built =
        picture != nullptr ? assets().find(BankFile::Kind::Picture, picture->name) : nullptr;
    if (!isLone()) {
        const bool isBoot = built != nullptr && built->banks && built->banks->first == 0 &&
                            project().panel.showsBootPicture;
        m_replace->setEnabled(picture != nullptr);
        m_makeBoot->setEnabled(picture != nullptr && !isBoot);
    }
    if (picture != nullptr && !document().isBuilding()) {
        compare(*picture, built != nullptr ? built->contents : Bytes());
    } else if (picture == nullptr) {
        m_compared.reset();
        m_comparison = {};
        showComparison();
    }
}

void PictureEditor::compare(const PictureAsset& picture, const Bytes& jpeg)
{
    const std::tuple wanted(picture, project().panel, jpeg);
    if (std::exchange(m_compared, wanted) == wanted)
        return;
    const ImageStore::File source =
        document().images().get(picture.file).value_or(std::make_shared<const SourceFile>());
    m_job.start([this, source, jpeg, recipe = recipeFor(picture, project().panel)] {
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
            m_comparison = m_compared ? made : Comparison();
            showComparison();
        };
    });
}

void PictureEditor::showComparison()
{
    const Comparison& shown = m_comparison;
    m_result->setMinimumWidth(project().panel.screenSize().width + 10);
    m_result->setImage(m_before->isChecked() ? shown.beforeJpeg : shown.result);
    if (!m_compared || shown.source.isNull()) {
        m_source->setSource({}, {}, {}, {});
        m_sourceFacts->setText(
            m_compared ? Tr::tr("Its file cannot be read.")
                       : Tr::tr("Add a picture, or drop an image file on the list at the right."));
        m_resultFacts->clear();
        return;
    }

    const auto& [picture, panel, jpeg] = *m_compared;
    const Rect whole = Rect::at({}, shown.sourceSize);
    const Rect chosen = recipeFor(picture, panel).crop.intersected(whole);
    Rect frame = chosen.isEmpty() ? whole : chosen;
    const Size shape = turned(panel.screenSize(), picture.turn);
    if (picture.fit == Fit::Cover) {
        const Size kept = toSize(
            toQSize(shape).scaled(toQSize(frame.size()), Qt::KeepAspectRatio).expandedTo({1, 1}));
        frame = Rect::at(frame.topLeft() + Point{(frame.width() - kept.width) / 2,
                                                 (frame.height() - kept.height) / 2},
                         kept);
    }
    m_source->setSource(shown.source, shown.sourceSize, frame,
                        picture.fit == Fit::Cover ? std::optional(shape) : std::nullopt);
    m_sourceFacts->setText(
        fill(Tr::tr("%1 pixels. Drag the frame or its corners to crop, or turn the wheel."),
             shown.sourceSize));

    const auto header = inspectJpeg(jpeg);
    m_resultFacts->setText(
        !header ? QString()
                : QStringList{argumentText(panel.screenSize()),
                              fill(Tr::tr("%1 of %2 bytes"), groupedNumber(jpeg.size()),
                                   groupedNumber(maxJpegBytes)),
                              header->sampling == Sampling::Yuv444 ? "4:4:4" : "4:2:0",
                              std::isinf(shown.psnr) ? Tr::tr("no loss")
                                                     : fill(Tr::tr("PSNR %1 dB"),
                                                            QLocale().toString(shown.psnr, 'f', 1))}
                      .join("  ·  "));
}

void PictureEditor::crop(Rect frame, bool isStep)
{
    const qsizetype index =
        current() != nullptr ? indexOfName(project().pictures, current()->name) : -1;
    if (index < 0)
        return;
    if (!isStep || m_steps == MergeToken{})
        m_steps = isStep ? newMergeToken() : MergeToken{};
    document().edit(
        Tr::tr("Crop picture"),
        [&](Draft& draft) {
            draft.project.pictures[index].cropAt = frame.topLeft();
            draft.project.pictures[index].cropSize = frame.size();
        },
        m_steps);
}

} // namespace t5::ui
