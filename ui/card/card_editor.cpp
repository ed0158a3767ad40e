#include "ui/card/card_editor.h"

#include "engine/bundle/set_export.h"
#include "engine/bundle/stream_check.h"
#include "engine/link/stream_reader.h"
#include "engine/project/edit/bank_edits.h"
#include "engine/project/preview.h"
#include "engine/support/codes.h"
#include "engine/support/tr.h"
#include "ui/card/bank_map.h"
#include "ui/card/set_chooser.h"
#include "ui/common/background.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/document/build_status.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>

namespace t5::ui {
namespace {

QIcon signOf(FileRole role)
{
    constexpr std::array signs{"picture", "icon", "text", "settings", "warning", "note"};
    return icon(signs.at(static_cast<std::size_t>(role)));
}

BankSet banksOf(const DwinSet& set)
{
    BankSet banks;
    for (const SetFile* file : set.bankFiles())
        banks |= banksIn(file->banks());
    return banks;
}

} // namespace

CardEditor::CardEditor(Document& document)
    : Editor(document, Scope::Project), m_map(new BankMap(document)), m_summary(hintLabel({})),
      m_files(new QTreeWidget), m_effects(hintLabel({})),
      m_removeKernel(
          makeButton(Tr::tr("Leave the kernel out"), "delete", [this] { removeKernel(); }))
{
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(16);
    grid->addWidget(hintLabel(Tr::tr("Reserve")), 0, 0);
    grid->addWidget(headingLabel(Tr::tr("The panel's 16 banks of 32 KB")), 0, 1);
    grid->setRowMinimumHeight(0, fontMetrics().height() + 8);
    for (std::size_t bank = 0; bank < m_reserved.size(); ++bank) {
        QCheckBox* box = m_reserved.at(bank) = new QCheckBox(QString::number(bank));
        box->setAccessibleName(fill(Tr::tr("Reserve bank %1"), bank));
        connect(box, &QCheckBox::clicked, this,
                [this, bank] { reserve(BankSet(project().reservedBanks).flip(bank)); });
        box->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Expanding);
        grid->addWidget(box, static_cast<int>(bank) + 1, 0);
        grid->setRowStretch(static_cast<int>(bank) + 1, 1);
    }
    grid->addWidget(m_map, 1, 1, bankCount, 1);
    grid->setColumnStretch(1, 1);
    body().addWidget(makeToolBar());
    body().addLayout(grid, 1);
    body().addWidget(m_summary);

    m_files->setAccessibleName(Tr::tr("Files on the card"));
    m_files->setHeaderLabels({Tr::tr("File"), Tr::tr("Bytes")});
    m_files->setRootIsDecorated(false);
    m_files->header()->setStretchLastSection(false);
    m_files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_files->setMinimumHeight(14 * fontMetrics().height());
    addToSide(headingLabel(m_files->accessibleName()));
    addToSide(m_files);
    addToSide(m_effects);
    addToSide(m_removeKernel);
    m_fileSection = addSection();
    setFocusProxy(m_map);

    connect(m_map, &BankMap::currentChanged, this, [this] {
        m_fileSection->setSubject({}, true);
        requestRefresh();
    });
    connect(m_files, &QTreeWidget::itemSelectionChanged, this, [this] {
        const QTreeWidgetItem* row = m_files->selectedItems().value(0);
        const auto file = std::ranges::find(assets().bankFiles, row != nullptr ? row->text(0) : "/",
                                            &BankFile::fileName);
        m_map->setCurrent(file != assets().bankFiles.end() ? &*file : nullptr);
    });
}

QWidget* CardEditor::makeToolBar()
{
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    addWithCaption(*bar, makeAction(this, {Tr::tr("Place automatically"), "magnet"}, [this] {
        document().edit(Tr::tr("Place automatically"),
                        [](Draft& draft) { placeAutomatically(draft.project); });
    }));

    auto* menu = new QMenu(Tr::tr("Reserve"), this);
    menu->setIcon(icon("locked"));
    menu->addAction(Tr::tr("What an Ender-3 V2's firmware needs"), this, [this] {
        reserve(banksIn({1, 2}) | banksIn({9, 15}));
    });
    menu->addAction(Tr::tr("The banks of another DWIN_SET…"), this, &CardEditor::reserveLikeSet);
    menu->addAction(Tr::tr("No banks"), this, [this] { reserve({}); });
    addWithCaption(*bar, menu->menuAction());
    static_cast<QToolButton*>(bar->widgetForAction(menu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);

    QAction* check = makeAction(this, {Tr::tr("Check against a recording…"), "ok"},
                                [this] { checkRecording(); });
    check->setToolTip(Tr::tr(
        "List the icons and pictures that a firmware's stream asks for and this card lacks"));
    addWithCaption(*bar, check);
    return bar;
}

void CardEditor::refresh()
{
    const BankSet reserved = project().reservedBanks;
    const BankSet used = banksOf(assets().set);
    for (std::size_t bank = 0; bank < m_reserved.size(); ++bank)
        m_reserved.at(bank)->setChecked(reserved[bank]);
    m_summary->setText(fill(
        Tr::tr("%1 used, %2 reserved, %3 free. Drag a file to fix it at other banks. Loading the "
               "card overwrites the used banks, and leaves the others as they are."),
        used.count(), (reserved & ~used).count(),
        bankCount - static_cast<int>((used | reserved).count())));
    listFiles();
    m_effects->setText(lastingEffects(assets().set).join(' '));
    m_effects->setVisible(!m_effects->text().isEmpty());
    m_removeKernel->setVisible(!project().kernelFiles.isEmpty());
    m_fileSection->setSubject(fileSubject());
}

void CardEditor::listFiles()
{
    const QSignalBlocker quiet(m_files);
    const QString marked = m_map->current() != nullptr ? m_map->current()->fileName : QString();
    std::vector<const SetFile*> files = assets().set.bankFiles();
    for (const SetFile& file : assets().set.files) {
        if (std::ranges::find(files, &file) == files.end())
            files.push_back(&file);
    }
    while (m_files->topLevelItemCount() > std::ssize(files))
        delete m_files->takeTopLevelItem(m_files->topLevelItemCount() - 1);
    for (int index = 0; const SetFile* file : files) {
        QTreeWidgetItem* row = index < m_files->topLevelItemCount() ? m_files->topLevelItem(index)
                                                                    : new QTreeWidgetItem(m_files);
        row->setIcon(0, signOf(file->role()));
        row->setText(0, file->name);
        row->setText(1, groupedNumber(file->contents.size()));
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        row->setSelected(file->name == marked);
        ++index;
    }
}

Subject CardEditor::fileSubject() const
{
    const BankFile* file = m_map->current();
    if (file != nullptr && file->kind == BankFile::Kind::Picture)
        return Subject::of(project(), {Target::Picture, file->name}).only({"bank", "cardName"});
    const qsizetype library = file != nullptr && file->kind == BankFile::Kind::Library
                                  ? indexOfName(project().libraries, file->name)
                                  : -1;
    return library < 0 ? Subject()
                       : Subject::ofLibrary(Tr::tr("Library"), project(), library)
                             .only({"bank", "maxBanks", "cardName"});
}

void CardEditor::reserve(BankSet banks)
{
    document().edit(Tr::tr("Reserve banks"),
                    [banks](Draft& draft) { draft.project.reservedBanks = banks; });
}

void CardEditor::reserveLikeSet()
{
    if (const auto set =
            openSet(this, QFileDialog::getExistingDirectory(
                              this, Tr::tr("Choose the DWIN_SET that is on the panel"))))
        reserve(banksOf(*set));
}

void CardEditor::checkRecording()
{
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("Choose a recording of what the firmware sends"));
    if (path.isEmpty() || !awaitAssets(document(), this))
        return;
    const Diagnostics found = runWithProgress(
        this, Tr::tr("Checking the recording"),
        [path, setup = setupFor(assets(), project().panel)](const Progress& progress) {
            return checkStream(std::bind_front(readStream, path), path, Panel(setup), progress);
        });
    if (found.empty())
        inform(this, Tr::tr("The card has all that the recording asks for."),
               QDir::toNativeSeparators(path));
    else if (found.front().code != codes::cancelled)
        showDiagnostics(this, Tr::tr("The recording and the card do not quite match."), found);
}

void CardEditor::removeKernel()
{
    document().edit(Tr::tr("Leave the kernel out"),
                    [](Draft& draft) { draft.project.kernelFiles.clear(); });
}

} // namespace t5::ui
