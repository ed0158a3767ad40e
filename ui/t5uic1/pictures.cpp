#include "engine/design/edit/bank_edits.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/pixels/qt_images.h"
#include "ui/docks/image_panel.h"
#include "ui/document/insertion.h"
#include "ui/editors/picture_editor.h"
#include "ui/t5uic1/editors.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace t5::ui {
namespace {

/// For a picture that has no file.
ImageStore::File asSource(const BankFile& built, Rotation rotation)
{
    const Bytes upright = toPng(
        decodeJpegToImage(built.contents).transformed(QTransform().rotate(degrees(rotation))));
    return std::make_shared<const SourceFile>(
        SourceFile{upright, QByteArray::number(qHash(QByteArrayView(upright)))});
}

class ProjectPictures : public ProjectEditor<PictureEditor> {
public:
    ProjectPictures(Document& document, Scope scope) : ProjectEditor(document, scope)
    {
        if (!isLone()) {
            auto* list = new ImagePanel(document, Target::Picture);
            list->setFixedHeight(190 + 3 * fontMetrics().height());
            connect(list, &ItemPanel::renameRequested, this,
                    [this] { m_pictureSection->form().focusField("name"); });
            addToSide(list);
            addToSide(makePictureButtons());
        }
        m_pictureSection = addSection();
        m_panelSection = addSection();
    }

private:
    [[nodiscard]] QWidget* makePictureButtons();
    [[nodiscard]] const PictureAsset* current() const;
    void refresh() override;
    void crop(Rect frame, MergeToken token) override;

    QPushButton* m_replace = nullptr;
    QPushButton* m_makeBoot = nullptr;
    PropertySection* m_pictureSection;
    PropertySection* m_panelSection;
    QString m_shown;
};

QWidget* ProjectPictures::makePictureButtons()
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

const PictureAsset* ProjectPictures::current() const
{
    const auto& item = document().selection().item;
    return item && item->target == Target::Picture ? findNamed(project().pictures, item->name)
                                                   : nullptr;
}

void ProjectPictures::refresh()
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
    const BankFile* built =
        picture != nullptr ? assets().find(BankFile::Kind::Picture, picture->name) : nullptr;
    if (!isLone()) {
        const bool isBoot = built != nullptr && built->banks && built->banks->first == 0 &&
                            project().panel.showsBootPicture;
        m_replace->setEnabled(picture != nullptr);
        m_makeBoot->setEnabled(picture != nullptr && !isBoot);
    }
    static const auto unread = std::make_shared<const SourceFile>();
    if (picture == nullptr)
        showPicture({});
    else if (!document().isBuilding())
        showPicture(Picture{file == drawnFile && built != nullptr
                                ? asSource(*built, project().panel.rotation)
                                : document().images().get(file).value_or(unread),
                            recipeFor(*picture, project().panel),
                            built != nullptr ? built->contents : Bytes(), maxJpegBytes});
}

void ProjectPictures::crop(Rect frame, MergeToken token)
{
    if (current() == nullptr || current()->file == drawnFile)
        return;
    document().edit(
        Tr::tr("Crop picture"),
        [frame, index = indexOfName(project().pictures, current()->name)](Draft& draft) {
            draft.project.pictures[index].cropAt = frame.topLeft();
            draft.project.pictures[index].cropSize = frame.size();
        },
        token);
}

} // namespace

Editor* makePictureEditor(Document& document, Scope scope)
{
    return new ProjectPictures(document, scope);
}

} // namespace t5::ui
