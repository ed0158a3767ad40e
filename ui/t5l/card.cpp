#include "engine/files/file_names.h"
#include "engine/files/files.h"
#include "engine/t5l/compile/card_files.h"
#include "ui/editors/card_map.h"
#include "ui/t5l/editors.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace t5::ui {
namespace {

/// Its files stay where they are, since controls know them by their slots.
class SetCard : public Editor {
public:
    explicit SetCard(SetDocument& document) : Editor(Scope::Project), m_document(document)
    {
        auto* area = new QScrollArea;
        area->setWidget(m_map);
        area->setWidgetResizable(true);
        body().addWidget(area);
        m_files->setAccessibleName(Tr::tr("Kept files"));
        showWhenEmpty(m_files, Tr::tr("The whole card is made from the design."));
        addToSide(headingLabel(m_files->accessibleName()));
        addToSide(hintLabel(Tr::tr(
            "These go to the card beside the design, or with the design put into them: fonts, "
            "icons for the panel's own controls, music and data. A name's number is its slot.")));
        addToSide(m_files);
        addToSide(makeButton(Tr::tr("Add files…"), "add", [this] { addFiles(); }));
        addToSide(m_remove);
        refreshes().follow(&document, &SetDocument::changed, &SetDocument::rebuilt);
        connect(m_files, &QListWidget::currentRowChanged, m_remove,
                [this](int row) { m_remove->setEnabled(row >= 0); });
    }

private:
    void refresh() override
    {
        using enum CardMap::Contents;
        const t5l::Card& card = *m_document.builtCard();
        CardMap::Flash flash{.bankCount = t5l::slotCount, .isNumbered = true};
        for (const SetFile& file : card.set.files) {
            const auto range = t5l::slotsOf(file.name, file.contents.size());
            if (!range)
                continue;
            const QString place = range->count() == 1
                                      ? fill(Tr::tr("slot %1"), range->first)
                                      : fill(Tr::tr("slots %1 to %2"), range->first, range->last);
            flash.blocks.push_back(
                {file.name,
                 file.name,
                 {fill(Tr::tr("%1 bytes"), groupedNumber(file.contents.size())), place},
                 place,
                 t5l::kindOf(file.name) != t5l::FileKind::Images ? Other
                 : range->first == card.config.backgroundSlot()  ? Pictures
                                                                 : Icons,
                 *range});
        }
        m_map->setFlash(std::move(flash));
        if (const QStringList names = namesOf(m_document.document().project().cardFiles);
            std::exchange(m_names, names) != names) {
            m_files->clear();
            m_files->addItems(names);
        }
        m_remove->setEnabled(m_files->currentRow() >= 0);
    }

    [[nodiscard]] static Result<SetFile> read(const QString& path)
    {
        const QString name = portableName(QFileInfo(path).fileName()).left(100);
        if (!t5l::setRules().keeps(name))
            return fail(codes::strayFile, path,
                        Tr::tr("A T5L loads no file of this name. Start it with the number of its "
                               "slot, as in 24.HZK."));
        return readFile(path, t5l::setRules().mostFileBytes).and_then([&](Bytes contents) {
            const DwinSet alone{QFileInfo(path).path(), {{name, std::move(contents)}}};
            return t5l::Card::read(alone).map(
                [&](const t5l::CardRef&) { return alone.files.front(); });
        });
    }

    void addFiles()
    {
        std::vector<SetFile> files;
        for (const QString& path :
             QFileDialog::getOpenFileNames(this, Tr::tr("Add files to the card"))) {
            auto file = read(path);
            if (!file) {
                showError(this, Tr::tr("Nothing was added."), {file.error()});
                return;
            }
            files.push_back(std::move(*file));
        }
        m_document.document().edit(Tr::tr("Add files to the card"), [&](Draft& draft) {
            for (const SetFile& file : files) {
                t5l::keepFile(draft.project, m_document.document().images(), file);
                if (const auto config = t5l::Config::read(file.contents, {});
                    config && t5l::kindOf(file.name) == t5l::FileKind::Config)
                    draft.project.panel = t5l::withConfig(draft.project.panel, *config);
            }
        });
    }

    void removeFile()
    {
        m_document.document().edit(Tr::tr("Remove a file from the card"), [this](Draft& draft) {
            draft.project.cardFiles.removeIf([this](const CardFile& file) {
                return file.name == m_names.value(m_files->currentRow());
            });
        });
    }

    SetDocument& m_document;
    CardMap* m_map = new CardMap;
    QListWidget* m_files = new QListWidget;
    QPushButton* m_remove = makeButton(Tr::tr("Remove"), "delete", [this] { removeFile(); });
    QStringList m_names;
};

} // namespace

Editor* makeCardEditor(SetDocument& document)
{
    return new SetCard(document);
}

} // namespace t5::ui
