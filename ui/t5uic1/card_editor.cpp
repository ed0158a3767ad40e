#include "ui/t5uic1/card_editor.h"

#include "engine/card/set_export.h"
#include "engine/design/edit/bank_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/stream_reader.h"
#include "engine/panel/stream_check.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "ui/appearance/icons.h"
#include "ui/card/set_chooser.h"
#include "ui/document/build_status.h"
#include "ui/editors/card_map.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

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

QString keyOf(const BankFile& file)
{
    // Baked libraries share their names, and cannot be moved.
    return fill("%1 %2", static_cast<int>(file.kind),
                file.kind == BankFile::Kind::Labels ? file.fileName : file.name);
}

BankSet banksUsedBy(const DwinSet& set)
{
    BankSet banks;
    for (const SetFile* file : bankFilesOf(set))
        banks |= banksIn(banksOf(*file));
    return banks;
}

} // namespace

CardEditor::CardEditor(Document& document)
    : ProjectEditor(document, Scope::Project), m_map(new CardMap), m_summary(hintLabel({})),
      m_files(new QTreeWidget), m_costs(new QTreeWidget), m_effects(hintLabel({})),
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
    m_costs->setAccessibleName(Tr::tr("Baked elements"));
    m_costs->setHeaderLabels({m_costs->accessibleName(), Tr::tr("Bytes")});
    addToSide(headingLabel(m_files->accessibleName()));
    for (QTreeWidget* list : {m_files, m_costs}) {
        list->setRootIsDecorated(false);
        list->header()->setStretchLastSection(false);
        list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        list->setMinimumHeight(14 * fontMetrics().height());
        addToSide(list);
    }
    addToSide(m_effects);
    addToSide(m_removeKernel);
    m_fileSection = addSection();
    setFocusProxy(m_map);

    connect(m_map, &CardMap::currentChanged, this, [this] {
        m_fileSection->setSubject({}, true);
        refreshes().request();
    });
    connect(m_files, &QTreeWidget::itemSelectionChanged, this, [this] {
        const QTreeWidgetItem* row = m_files->selectedItems().value(0);
        const auto file = std::ranges::find(assets().bankFiles, row != nullptr ? row->text(0) : "/",
                                            &BankFile::fileName);
        m_map->setCurrent(file != assets().bankFiles.end() ? keyOf(*file) : QString());
    });
    connect(m_map, &CardMap::moved, this, [this, &document](int first) {
        document.edit(Tr::tr("Move to bank"),
                      [first, built = document.assets(), file = *current()](Draft& draft) {
                          moveToBank(draft.project, *built, file, first);
                      });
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
    const BankSet used = banksUsedBy(assets().set);
    for (std::size_t bank = 0; bank < m_reserved.size(); ++bank)
        m_reserved.at(bank)->setChecked(reserved[bank]);
    m_summary->setText(fill(
        Tr::tr("%1 used, %2 reserved, %3 free. Drag a file to fix it at other banks. Loading the "
               "card overwrites the used banks, and leaves the others as they are."),
        used.count(), (reserved & ~used).count(),
        bankCount - static_cast<int>((used | reserved).count())));
    showBanks();
    listFiles();
    listCosts();
    m_effects->setText(lastingEffects(assets().set, t5uic1Rules()).join(' '));
    m_effects->setVisible(!m_effects->text().isEmpty());
    m_removeKernel->setVisible(!project().kernelFiles.isEmpty());
    m_fileSection->setSubject(fileSubject());
}

const BankFile* CardEditor::current() const
{
    const auto file = std::ranges::find(assets().bankFiles, m_map->currentKey(), keyOf);
    return file != assets().bankFiles.end() ? &*file : nullptr;
}

void CardEditor::showBanks()
{
    CardMap::Flash flash{bankCount};
    for (int bank = 0; bank < bankCount; ++bank) {
        if (project().reservedBanks.test(static_cast<std::size_t>(bank)))
            flash.reserved.insert(bank);
    }
    for (const BankFile& file : assets().bankFiles) {
        if (!file.banks)
            continue;
        QStringList facts{fill(Tr::tr("%1 bytes"), groupedNumber(file.contents.size())),
                          chosenBank(project(), file) == automaticBank ? Tr::tr("automatic")
                                                                       : Tr::tr("fixed")};
        if (file.kind == BankFile::Kind::Picture && file.banks->first == 0)
            facts.prepend(Tr::tr("shown at power-on"));
        flash.blocks.push_back({keyOf(file), file.fileName.isEmpty() ? file.name : file.fileName,
                                facts, file.name, static_cast<CardMap::Contents>(file.kind),
                                *file.banks});
    }
    flash.canMoveTo = [this](int first) {
        Project trial = project();
        return current() != nullptr && moveToBank(trial, assets(), *current(), first);
    };
    m_map->setFlash(std::move(flash));
}

void CardEditor::listFiles()
{
    const QSignalBlocker quiet(m_files);
    const QString marked = current() != nullptr ? current()->fileName : QString();
    std::vector<const SetFile*> files = bankFilesOf(assets().set);
    for (const SetFile& file : assets().set.files) {
        if (std::ranges::find(files, &file) == files.end())
            files.push_back(&file);
    }
    while (m_files->topLevelItemCount() > std::ssize(files))
        delete m_files->takeTopLevelItem(m_files->topLevelItemCount() - 1);
    for (int index = 0; const SetFile* file : files) {
        QTreeWidgetItem* row = index < m_files->topLevelItemCount() ? m_files->topLevelItem(index)
                                                                    : new QTreeWidgetItem(m_files);
        row->setIcon(0, signOf(roleOf(file->name)));
        row->setText(0, file->name);
        row->setText(1, groupedNumber(file->contents.size()));
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        row->setSelected(file->name == marked);
        ++index;
    }
}

void CardEditor::listCosts()
{
    m_costs->clear();
    for (const ElementCost& cost : assets().costs)
        (new QTreeWidgetItem(m_costs, {cost.title, groupedNumber(cost.bytes)}))
            ->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    m_costs->setVisible(!assets().costs.empty());
}

Subject CardEditor::fileSubject() const
{
    const BankFile* file = current();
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
    if (const auto set = openSet(this,
                                 QFileDialog::getExistingDirectory(
                                     this, Tr::tr("Choose the DWIN_SET that is on the panel")),
                                 t5uic1Rules()))
        reserve(banksUsedBy(*set));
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
