#include "engine/link/inspect/log_text.h"

#include "engine/assets/font/text_encoding.h"
#include "engine/link/inspect/frame_text.h"
#include "engine/protocol/decoder.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

namespace t5 {
namespace {

FindingSet findingsWhere(const std::function<bool(DiagnosticCode)>& holds)
{
    FindingSet set;
    for (std::size_t i = 0; i < findingCount; ++i)
        set[i] = holds(codeOf(static_cast<Finding>(i)));
    return set;
}

template <class... Messages>
void markOpcodes(std::bitset<256>& opcodes, const QString& word,
                 const std::variant<Messages...>& /*any*/)
{
    const auto mark = [&](std::string_view name, Opcode opcode) {
        if (toQString(name).contains(word, Qt::CaseInsensitive))
            opcodes.set(static_cast<std::size_t>(opcode));
    };
    (mark(Messages::name, Messages::opcode), ...);
}

std::uint8_t folded(std::uint8_t byte)
{
    return byte >= 'A' && byte <= 'Z' ? static_cast<std::uint8_t>(byte | 0x20U) : byte;
}

} // namespace

LogLine lineOf(const Recording& recording, const LogEntry& entry)
{
    if (entry.kind != StreamPiece::Kind::Frame)
        return {entry.kind == StreamPiece::Kind::Noise ? Tr::tr("stray bytes") : Tr::tr("no tail"),
                fill(Tr::tr("%1 bytes"), entry.length)};
    FrameReport report;
    report.body = recording.bodyOf(entry);
    if (entry.flow == Flow::ToPanel)
        report.command = decodeCommand(report.body).command;
    return {frameName(report), frameFields(report), briefFields(report)};
}

QStringList codesOf(const LogEntry& entry, Severity severity)
{
    QStringList names;
    for (std::size_t i = 0; i < findingCount; ++i) {
        if (entry.findings[i] && codeOf(static_cast<Finding>(i)).severity == severity)
            names << toQString(codeOf(static_cast<Finding>(i)).name);
    }
    return names;
}

LogFilter::Word::Word(const QString& word)
{
    bool isHex = false;
    if (const unsigned opcode = word.toUInt(&isHex, 16); isHex && word.size() == 2) {
        opcodes.set(opcode);
        return;
    }
    markOpcodes(opcodes, word, Command());
    markOpcodes(opcodes, word, Reply());
    // A whole code, since "icon" and "text" are parts of many.
    findings =
        findingsWhere([&](DiagnosticCode code) { return toQString(code.name) == word.toLower(); });
    text = encodePanelText(word).bytes;
}

bool LogFilter::Word::matches(const LogEntry& entry, ByteView body) const
{
    constexpr std::size_t textHeaderBytes = 10;
    if ((entry.findings & findings).any() || (!body.empty() && opcodes[body[0]]))
        return true;
    return !text.empty() && body.size() > textHeaderBytes && Opcode{body[0]} == DrawText::opcode &&
           !std::ranges::search(body.subspan(textHeaderBytes), text, {}, folded, folded).empty();
}

LogFilter::LogFilter(const QString& words, bool onlyWarnings) : m_onlyWarnings(onlyWarnings)
{
    for (const QString& word : words.simplified().split(' ', Qt::SkipEmptyParts)) {
        if (word != "-")
            word.startsWith('-') ? m_unwanted.emplace_back(word.mid(1))
                                 : m_wanted.emplace_back(word);
    }
}

bool LogFilter::takes(const Recording& recording, const LogEntry& entry) const
{
    static const FindingSet warnings =
        findingsWhere([](DiagnosticCode code) { return code.severity != Severity::Note; });
    if (m_onlyWarnings && (entry.findings & warnings).none())
        return false;
    const auto matches = [&, body = recording.bodyOf(entry)](const Word& word) {
        return word.matches(entry, body);
    };
    return (m_wanted.empty() || std::ranges::any_of(m_wanted, matches)) &&
           std::ranges::none_of(m_unwanted, matches);
}

Bytes hexLogOf(const Recording& recording)
{
    Bytes log;
    for (std::size_t i = 0; i < recording.size(); ++i) {
        const LogEntry& entry = recording[i];
        append(log, viewOf('[' +
                           QByteArray::number(std::chrono::duration<double>(entry.time).count(),
                                              'f', 3) +
                           (entry.flow == Flow::ToPanel ? "] Tx: " : "] Rx: ")));
        append(log, toBytes(toHex(recording.bytesOf(entry)) + '\n'));
    }
    return log;
}

} // namespace t5
