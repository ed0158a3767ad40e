#include "ui/device/upload_flow.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/host/upload.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

QString listOf(const UploadPlan& plan)
{
    std::vector<std::pair<QString, std::vector<int>>> files;
    for (const BankImage& image : plan) {
        if (files.empty() || files.back().first != image.file)
            files.push_back({image.file, {}});
        files.back().second.push_back(number(image.bank));
    }
    QStringList lines;
    for (const auto& [name, banks] : files)
        lines << fill(banks.size() == 1 ? Tr::tr("Bank %1: %2") : Tr::tr("Banks %1: %2"),
                      toRanges(banks), name);
    return lines.join('\n');
}

std::optional<UploadOptions> confirm(const UploadPlan& plan, const DwinSet& set, int baud,
                                     QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Upload"));
    dialog.setMinimumWidth(500);
    auto* all = new QCheckBox(Tr::tr("Upload &all banks, as is needed after loading an SD card"));
    auto* record =
        new QCheckBox(Tr::tr("&Keep a record in the panel, to skip unchanged banks next time"));
    record->setChecked(true);
    record->setToolTip(
        Tr::tr("It takes the last 133 bytes of the panel's data flash, unless they are in use"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(headingLabel(Tr::tr("Overwrite these banks of the panel's flash?")));
    layout->addWidget(plainLabel(listOf(plan)));
    layout->addWidget(hintLabel(
        fill(Tr::tr("What they hold now cannot be read back, so keep its DWIN_SET. All of them "
                    "take up to %1 s at %2 baud. You can cancel, and go on later."),
             std::chrono::ceil<std::chrono::seconds>(uploadTime(plan, baud)).count(), baud)));
    if (const auto note = cardOnlyFiles(set, {}))
        layout->addWidget(hintLabel(note->message));
    layout->addWidget(all);
    layout->addWidget(record);
    addDialogButtons(&dialog)->button(QDialogButtonBox::Ok)->setText(Tr::tr("&Overwrite"));
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return UploadOptions{.sendsAll = all->isChecked(), .keepsRecord = record->isChecked()};
}

/// Says whether the user wants to go on with what is left.
bool tell(const UploadOutcome& outcome, QWidget* parent)
{
    QStringList paragraphs{outcome.summary()};
    for (const Diagnostic& each : outcome.diagnostics)
        paragraphs << each.message;
    if (hasErrors(outcome.diagnostics))
        return ask(parent, Tr::tr("The upload is not complete."), paragraphs.join("\n\n"),
                   {Tr::tr("&Resume"), Tr::tr("Close")}) == 0;
    inform(parent, Tr::tr("The panel has the pictures and icons."), paragraphs.join("\n\n"));
    return false;
}

} // namespace

std::optional<Bytes> uploadInteractively(Connection& connection, const std::function<bool()>& open,
                                         const Project& project, const DwinSet& set,
                                         QWidget* parent)
{
    const auto plan = planUpload(set, project.reservedBanks);
    if (!plan || plan->empty()) {
        plan ? inform(parent, Tr::tr("There is nothing to upload."),
                      Tr::tr("The project has no pictures, icons or labels. Fonts and the CFG need "
                             "the SD card."))
             : showError(parent, Tr::tr("Nothing was uploaded."), {plan.error()});
        return std::nullopt;
    }
    const auto options = confirm(
        *plan, set, connection.isOpen() ? connection.settings().baud : project.panel.baud, parent);
    if (!options || !open())
        return std::nullopt;

    UploadPlan left = *plan;
    UploadPlan done;
    UploadOutcome outcome;
    do {
        if (!connection.run(parent, Tr::tr("Uploading pictures and icons"),
                            [&](PanelPort& port, Progress& progress) {
                                outcome = upload(port, left, *options, progress);
                            }))
            break;
        const auto isThere = [&](const BankImage& image) {
            return std::ranges::count(outcome.written, number(image.bank)) +
                       std::ranges::count(outcome.skipped, number(image.bank)) >
                   0;
        };
        std::ranges::copy_if(left, std::back_inserter(done), isThere);
        std::erase_if(left, isThere);
    } while (tell(outcome, parent));
    return pictureMemoryAfter(done);
}

} // namespace t5::ui
