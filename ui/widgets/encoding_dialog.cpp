#include "ui/widgets/encoding_dialog.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QRegularExpression>

namespace t5::ui {

std::optional<CodePage> askForEncoding(QWidget* parent, const QString& path)
{
    const std::vector<std::pair<QString, QString>> encodings{
        {"Windows-1252", Tr::tr("Western European")},
        {"GBK", Tr::tr("Simplified Chinese")},
        {"Windows-1250", Tr::tr("Central European")},
        {"Windows-1251", Tr::tr("Cyrillic")},
        {"Windows-1253", Tr::tr("Greek")},
        {"Windows-1254", Tr::tr("Turkish")},
        {"Windows-1257", Tr::tr("Baltic")},
        {"Big5", Tr::tr("Traditional Chinese")},
        {"Shift-JIS", Tr::tr("Japanese")},
        {"EUC-KR", Tr::tr("Korean")},
        {"Mac Roman", Tr::tr("Western European")}};
    const Bytes contents = readFile(path, 32 * megabyte).value_or(Bytes());

    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Choose the encoding"));
    dialog.resize(560, 320);
    auto* box = new QComboBox;
    auto* sample = new QPlainTextEdit;
    sample->setReadOnly(true);
    sample->setPlaceholderText(Tr::tr("It is not text in this encoding."));
    std::vector<CodePage> pages;
    QObject::connect(box, &QComboBox::currentIndexChanged, sample, [&](int index) {
        // Only the lines that differ between encodings.
        sample->setPlainText(fromCodePage(contents, pages.at(static_cast<std::size_t>(index)))
                                 .value_or(QString())
                                 .split('\n')
                                 .filter(QRegularExpression("[^\\x00-\\x7F]"))
                                 .mid(0, 50)
                                 .join('\n'));
    });
    for (const auto& [name, script] : encodings) {
        if (const auto page = codePageNamed(name)) {
            pages.push_back(*page);
            box->addItem(fill("%1 (%2)", script, name));
        }
    }
    auto* form = new QFormLayout(&dialog);
    form->addRow(
        hintLabel(Tr::tr("The file is not in UTF-8 or UTF-16. Choose the encoding in which "
                         "it reads right.")));
    form->addRow(Tr::tr("&Encoding"), box);
    form->addRow(sample);
    addDialogButtons(&dialog);
    if (dialog.exec() != QDialog::Accepted || pages.empty())
        return std::nullopt;
    return pages.at(static_cast<std::size_t>(box->currentIndex()));
}

} // namespace t5::ui
