#include "ui/window/new_project_dialog.h"

#include "engine/design/edit/conversion.h"
#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace t5::ui {

namespace {

/// Adds its rows to the dialog's form, and runs the dialog.
std::optional<PanelSettings> askForPanel(QDialog& dialog, QFormLayout& form, const QString& hint)
{
    const std::vector<PanelPreset> presets = panelPresets();
    auto* panel = new QComboBox;
    auto* rotation = new QComboBox;
    for (const PanelPreset& preset : presets)
        panel->addItem(preset.title);

    const auto preset = [&] {
        return presets.at(static_cast<std::size_t>(panel->currentIndex())).settings;
    };
    const auto turnedBy = [&](Rotation turn) {
        PanelSettings settings = preset();
        settings.rotation = turn;
        if (settings.isT5l())
            settings.size = turned(settings.size, turn);
        return settings;
    };
    const auto listRotations = [&] {
        rotation->clear();
        for (const Rotation each :
             {Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270}) {
            const Size size = turnedBy(each).screenSize();
            rotation->addItem(fill(size.height > size.width ? Tr::tr("%1°: %2, portrait")
                                                            : Tr::tr("%1°: %2, landscape"),
                                   degrees(each), size));
        }
        rotation->setCurrentIndex(static_cast<int>(preset().rotation));
    };
    listRotations();
    QObject::connect(panel, &QComboBox::currentIndexChanged, &dialog, listRotations);

    form.addRow(Tr::tr("&Panel"), panel);
    form.addRow(Tr::tr("&Rotation"), rotation);
    form.addRow(hintLabel(hint));
    addDialogButtons(&dialog);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return turnedBy(static_cast<Rotation>(rotation->currentIndex()));
}

} // namespace

std::optional<Project> askForNewProject(QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("New project"));
    auto* name = new QLineEdit(Tr::tr("Untitled"));
    name->selectAll();
    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("&Name"), name);
    const auto settings = askForPanel(dialog, *form, Tr::tr("All of this can be changed later."));
    if (!settings)
        return std::nullopt;
    const QString typed = toName(name->text());
    return Project::create(typed.isEmpty() ? Tr::tr("Untitled") : typed, *settings);
}

void convertInteractively(Document& document, QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Convert for another panel"));
    const auto panel =
        askForPanel(dialog, *new QFormLayout(&dialog),
                    Tr::tr("The layout is scaled to the new screen. This can be undone."));
    if (!panel)
        return;
    auto made =
        converted(document.project(), document.images(), panel->family, panel->screenSize());
    if (!made) {
        showError(parent, Tr::tr("The project was not converted."), {made.error()});
        return;
    }
    made->panel.rotation = panel->rotation;
    if (!panel->isT5l()) {
        made->panel.model = panel->model;
        made->panel.kernel = panel->kernel;
    }
    document.edit(Tr::tr("Convert for another panel"),
                  [&](Draft& draft) { draft.project = *made; });
}

} // namespace t5::ui
