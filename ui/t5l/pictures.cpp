#include "engine/diagnostics/tr.h"
#include "engine/t5l/formats/file_kinds.h"
#include "ui/document/insertion.h"
#include "ui/editors/picture_editor.h"
#include "ui/t5l/editors.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {
namespace {

/// The pages' backgrounds.
class SetPictures : public PictureEditor {
public:
    explicit SetPictures(SetDocument& document)
        : PictureEditor(Scope::Project), m_document(document)
    {
        m_pages->setAccessibleName(Tr::tr("Page"));
        addToSide(m_pages);
        addToSide(m_replace);
        addToSide(hintLabel(Tr::tr("A set keeps only the result. Its source can be cropped again "
                                   "until the project is closed.")));
        refreshes().follow(&document, &SetDocument::changed);
        refreshes().follow(m_pages, &QComboBox::activated);
    }

private:
    [[nodiscard]] int slot() const { return m_document.card()->config.backgroundSlot(); }
    [[nodiscard]] int page() const { return m_pages->currentData().toInt(); }

    [[nodiscard]] Picture pictureOf(const Bytes& source) const
    {
        return {std::make_shared<const SourceFile>(SourceFile{source, {}}),
                {m_document.card()->screenSize()},
                source,
                t5l::mostImageBytes};
    }

    /// Null if the set has no backgrounds.
    [[nodiscard]] const Picture* current()
    {
        const PackedIcon* image = m_document.card()->find(slot(), page());
        return image != nullptr
                   ? &m_origins.try_emplace(image->jpeg, pictureOf(image->jpeg)).first->second
                   : nullptr;
    }

    void refresh() override
    {
        const int shown = page();
        m_pages->clear();
        for (const auto& [id, image] : m_document.imagesIn(slot()))
            m_pages->addItem(fill(Tr::tr("Page %1"), id), id);
        m_pages->setCurrentIndex(std::max(0, m_pages->findData(shown)));
        m_replace->setEnabled(current() != nullptr);
        showPicture(current() != nullptr ? std::optional(*current()) : std::nullopt);
    }

    void crop(Rect frame, MergeToken /*token*/) override
    {
        Picture picture = *current();
        picture.recipe.crop = frame;
        store(Tr::tr("Crop picture"), picture, {});
    }

    void replace()
    {
        const QString path = chooseImageFile(this, Tr::tr("Replace image"));
        if (path.isEmpty())
            return;
        if (const auto source = readSourceFile(path))
            store(Tr::tr("Replace image"), pictureOf(*source), path);
        else
            showError(this, Tr::tr("Nothing was added."), {source.error()});
    }

    void store(const QString& title, Picture picture, const QString& path)
    {
        const auto image = t5l::toBackground(picture.source->contents, path, picture.recipe);
        if (!image) {
            showError(this, Tr::tr("Nothing was added."), {image.error()});
            return;
        }
        t5l::Icl images = m_document.imagesIn(slot());
        images[page()] = *image;
        m_document.putImages(
            title, QString(t5l::findFile(m_document.set(), t5l::FileKind::Images, slot())->name),
            images);
        picture.jpeg = m_document.card()->find(slot(), page())->jpeg;
        m_origins[picture.jpeg] = picture;
    }

    SetDocument& m_document;
    QComboBox* m_pages = new QComboBox;
    QPushButton* m_replace = makeButton(Tr::tr("Replace…"), "open", [this] { replace(); });
    /// What each background was made from, by its JPEG, so that it follows undo.
    std::map<Bytes, Picture> m_origins;
};

} // namespace

Editor* makePictureEditor(SetDocument& document)
{
    return new SetPictures(document);
}

} // namespace t5::ui
