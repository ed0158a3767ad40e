#include "ui/t5uic1/theme_dialogs.h"

#include "engine/design/file/project_file.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/t5uic1/compile/asset_builder.h"
#include "engine/t5uic1/compile/firmware_screens.h"
#include "engine/t5uic1/compile/preview.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTableWidget>

namespace t5::ui {

namespace {

Choices firmwareChoices()
{
    Choices all;
    for (const QString& name : FirmwareProfile::names()) {
        const auto profile = FirmwareProfile::load(name);
        all.push_back({name, profile ? (*profile)->title : name});
    }
    return all;
}

void setFirmware(Project& project, const QString& name, const ImageStore& images)
{
    project.theme.firmware = name;
    if (const auto profile = FirmwareProfile::of(project))
        fitToFirmware(project, *profile, images);
}

} // namespace

Subject themeSubject(const Project& project, const ImageStore& images)
{
    Subject subject = Subject::of(Tr::tr("Ender theme"), project, std::mem_fn(&Project::theme))
                          .without({"captions", "dacaiFont", "dacaiSettings"});
    subject.rows.front().kind.choices = Choices{{"", Tr::tr("None")}} + firmwareChoices();
    subject.set = [set = subject.set, &images](Draft& draft, std::string_view key,
                                               const PropertyValue& value) {
        set(draft, key, value);
        if (key == "firmware")
            setFirmware(draft.project, std::get<QString>(value), images);
        // Or else a colour would do nothing to a set that someone else drew.
        if (std::holds_alternative<ColorValue>(value) && !isDrawn(draft.project))
            draft.project.theme.recolors = true;
    };
    return subject;
}

void editCaptions(Document& document, const QString& first, QWidget* parent)
{
    const auto profile = FirmwareProfile::of(document.project());
    if (!profile)
        return;
    QStringList words;
    for (const FirmwareIcon& icon : profile->icons) {
        if (icon.isUsed &&
            (icon.role == FirmwareIcon::Role::Logo || icon.role == FirmwareIcon::Role::Button))
            words << icon.text;
    }
    std::ranges::transform(profile->captions, std::back_inserter(words), &FirmwareCaption::text);
    words.removeDuplicates();

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Captions"));
    dialog.resize(480, 560);
    auto* table = new QTableWidget(static_cast<int>(words.size()), 2);
    table->setAccessibleName(dialog.windowTitle());
    table->setHorizontalHeaderLabels({Tr::tr("The firmware's"), Tr::tr("Yours")});
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    for (int row = 0; const QString& word : std::as_const(words)) {
        table->setItem(row, 0, new QTableWidgetItem(word));
        table->item(row, 0)->setFlags(Qt::ItemIsEnabled);
        table->setItem(row++, 1,
                       new QTableWidgetItem(document.project().theme.captions.value(word)));
    }
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(table);
    layout->addWidget(hintLabel(Tr::tr("Any language will do. The firmware leaves each a fixed "
                                       "room, so a longer one is narrowed.")));
    addDialogButtons(&dialog);
    table->setCurrentCell(static_cast<int>(std::max<qsizetype>(0, words.indexOf(first))), 1);
    if (dialog.exec() != QDialog::Accepted)
        return;
    table->setCurrentItem(nullptr);
    document.edit(Tr::tr("Change captions"), [&](Draft& draft) {
        for (int row = 0; const QString& word : std::as_const(words)) {
            if (const QString own = table->item(row++, 1)->text().simplified(); own.isEmpty())
                draft.project.theme.captions.remove(word);
            else
                draft.project.theme.captions[word] = own;
        }
    });
}

std::optional<Project> askForNewTheme(QWidget* parent)
{
    constexpr QSize sample(204, 360);
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("New Ender theme"));
    auto* name = new QLineEdit(Tr::tr("My theme"));
    auto* firmware = new QComboBox;
    auto* looks = new QListWidget;
    name->selectAll();
    for (const Choice& each : firmwareChoices())
        firmware->addItem(each.label, each.key);
    looks->setViewMode(QListView::IconMode);
    looks->setMovement(QListView::Static);
    looks->setIconSize(sample);
    looks->setSpacing(6);
    looks->setMinimumSize(3 * (sample.width() + 24), sample.height() + 52);

    QList<Project> themes;
    for (const QFileInfo& file : QDir(":/themes").entryInfoList(QDir::Files)) {
        if (const auto loaded = loadProject(file.filePath()))
            new QListWidgetItem(themes.emplace_back(loaded->project).name, looks);
    }
    const auto showLooks = [&] {
        for (int row = 0; Project & theme : themes) {
            setFirmware(theme, firmware->currentData().toString(), ImageStore());
            if (const auto profile = FirmwareProfile::of(theme)) {
                QIcon picture(QPixmap::fromImage(
                    viewsOf(*profile,
                            setupFor(*AssetBuilder().build(theme, ImageStore()), theme.panel))
                        .front()
                        .image));
                picture.addPixmap(picture.pixmap(2 * sample), QIcon::Selected);
                looks->item(row)->setIcon(picture);
            }
            ++row;
        }
    };
    showLooks();
    looks->setCurrentRow(0);
    QObject::connect(firmware, &QComboBox::currentIndexChanged, &dialog, showLooks);

    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("&Name"), name);
    form->addRow(Tr::tr("&Firmware"), firmware);
    form->addRow(Tr::tr("&Start from"), looks);
    form->addRow(hintLabel(Tr::tr("All of this can be changed later.")));
    addDialogButtons(&dialog);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    Project chosen = themes.at(std::max(0, looks->currentRow()));
    chosen.name = toName(name->text()).isEmpty() ? chosen.name : toName(name->text());
    return chosen;
}

} // namespace t5::ui
