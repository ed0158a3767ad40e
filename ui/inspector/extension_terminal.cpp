#include "ui/inspector/extension_terminal.h"

#include "engine/diagnostics/tr.h"
#include "engine/link/inspect/hex_input.h"
#include "engine/values/qt_bytes.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace t5::ui {

ExtensionTerminal::ExtensionTerminal()
    : m_role(hintLabel({})), m_log(new QPlainTextEdit), m_isHex(new QCheckBox(Tr::tr("Hex")))
{
    m_log->setAccessibleName(Tr::tr("Extension port"));
    m_log->setReadOnly(true);
    m_log->setMaximumBlockCount(2000);
    m_log->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* line = new QLineEdit;
    m_input = line;
    line->setAccessibleName(Tr::tr("Line to send"));
    line->setPlaceholderText(Tr::tr("Type, and press Enter. Text is sent with CR LF."));
    connect(line, &QLineEdit::returnPressed, this, [this, line] {
        const auto bytes =
            m_isHex->isChecked() ? parseHex(line->text()) : copyOf(line->text().toUtf8() + "\r\n");
        if (!bytes) {
            m_log->appendPlainText(bytes.error().message);
        } else if (!bytes->empty()) {
            write("→ ", *bytes);
            line->clear();
            Q_EMIT typed(*bytes);
        }
    });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_role, 0, 0, 1, 2);
    layout->addWidget(m_log, 1, 0, 1, 2);
    layout->addWidget(line, 2, 0);
    layout->addWidget(m_isHex, 2, 1);
}

void ExtensionTerminal::setRole(const QString& role)
{
    m_role->setText(
        role.isEmpty()
            ? Tr::tr("Stand in for a panel, or connect to one, to use its extension port.")
            : role);
    m_input->setEnabled(!role.isEmpty());
}

void ExtensionTerminal::showReceived(ByteView bytes)
{
    write("← ", bytes);
}

void ExtensionTerminal::write(const QString& arrow, ByteView bytes)
{
    const QString text = QString::fromUtf8(toQByteArray(bytes));
    const bool isText = !m_isHex->isChecked() && std::ranges::all_of(text, [](QChar c) {
        return (c.isPrint() || c.isSpace()) && c != QChar::ReplacementCharacter;
    });
    m_log->appendPlainText(arrow + (isText ? text.trimmed() : toQString(toHex(bytes))));
}

} // namespace t5::ui
