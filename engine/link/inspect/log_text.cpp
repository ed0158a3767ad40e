#include "engine/link/inspect/log_text.h"

#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_encoding.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

FindingBits findingsWhere(const Dialect& dialect, const std::function<bool(DiagnosticCode)>& holds)
{
    FindingBits bits;
    for (std::size_t i = 0; const DiagnosticCode code : dialect.codes())
        bits[i++] = holds(code);
    return bits;
}

std::uint8_t folded(std::uint8_t byte)
{
    return byte >= 'A' && byte <= 'Z' ? static_cast<std::uint8_t>(byte | 0x20U) : byte;
}

} // namespace

LogLine lineOf(const Recording& recording, const LogEntry& entry)
{
    if (entry.kind != StreamPiece::Kind::Frame)
        return {entry.kind == StreamPiece::Kind::Noise ? Tr::tr("stray bytes")
                                                       : Tr::tr("unfinished"),
                fill(Tr::tr("%1 bytes"), entry.length)};
    return recording.latest().dialect().lineOf(recording.bodyOf(entry), entry.flow);
}

QStringList codesOf(const Recording& recording, const LogEntry& entry, Severity severity)
{
    QStringList names;
    for (std::size_t i = 0; const DiagnosticCode code : recording.latest().dialect().codes()) {
        if (entry.findings[i++] && code.severity == severity)
            names << toQString(code.name);
    }
    return names;
}

LogFilter::Word::Word(const Dialect& dialect, const QString& word)
{
    bool isHex = false;
    if (const unsigned opcode = word.toUInt(&isHex, 16); isHex && word.size() == 2) {
        opcodes.set(opcode);
        return;
    }
    opcodes = dialect.opcodesNamed(word);
    // A whole code, since "icon" and "text" are parts of many.
    findings = findingsWhere(
        dialect, [&](DiagnosticCode code) { return toQString(code.name) == word.toLower(); });
    text = encodePanelText(word).bytes;
}

bool LogFilter::Word::matches(const LogEntry& entry, ByteView body, ByteView shown) const
{
    return (entry.findings & findings).any() || (!body.empty() && opcodes[body[0]]) ||
           !std::ranges::search(shown, text, {}, folded, folded).empty();
}

LogFilter::LogFilter(const Dialect& dialect, const QString& words, bool onlyWarnings)
    : m_needed(findingsWhere(dialect, [onlyWarnings](DiagnosticCode code) {
          return onlyWarnings && code.severity != Severity::Note;
      }))
{
    for (const QString& word : words.simplified().split(' ', Qt::SkipEmptyParts)) {
        if (word != "-")
            word.startsWith('-') ? m_unwanted.emplace_back(dialect, word.mid(1))
                                 : m_wanted.emplace_back(dialect, word);
    }
}

bool LogFilter::takes(const Recording& recording, const LogEntry& entry) const
{
    if (m_needed.any() && (entry.findings & m_needed).none())
        return false;
    const ByteView body = recording.bodyOf(entry);
    const auto matches = [&, shown = recording.latest().dialect().textIn(body)](const Word& word) {
        return word.matches(entry, body, shown);
    };
    return (m_wanted.empty() || std::ranges::any_of(m_wanted, matches)) &&
           std::ranges::none_of(m_unwanted, matches);
}

Bytes hexLogOf(const Recording& recording)
{
    constexpr std::array labels{"] Tx: ", "] Rx: ", "] # At the panel: "};
    Bytes log;
    for (std::size_t i = 0; i < recording.size(); ++i) {
        const LogEntry& entry = recording[i];
        append(log, viewOf('[' +
                           QByteArray::number(std::chrono::duration<double>(entry.time).count(),
                                              'f', 3) +
                           labels.at(static_cast<std::size_t>(entry.flow))));
        append(log, toBytes(toHex(recording.bytesOf(entry)) + '\n'));
    }
    return log;
}

} // namespace t5
