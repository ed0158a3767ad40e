#include "engine/t5l/protocol/dialect.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5l/protocol/operations.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace t5::t5l {
namespace {

const QStringList opcodeNames{"write-registers", "read-registers", "write", "read"};
constexpr int firstOpcode = static_cast<int>(Opcode::WriteRegisters);

struct Description {
    QString name = "invalid";
    std::vector<std::pair<QString, QJsonValue>> fields = {};
};

QString hexOf(ByteView bytes)
{
    return toQString(toHex(bytes));
}

Description describe(ByteView body)
{
    if (body.size() < 3 || body[0] < firstOpcode || body[0] - firstOpcode >= opcodeNames.size())
        return {};
    const auto opcode = static_cast<Opcode>(body[0]);
    const bool isRead = opcode == Opcode::ReadRegisters || opcode == Opcode::ReadVariables;
    ByteView data = body.subspan(3);
    if (data.empty())
        return {!isRead && body[1] == 'O' && body[2] == 'K' ? "ok" : "invalid"};

    Description description{isRead && data.size() > 1 ? "values"
                                                      : opcodeNames[body[0] - firstOpcode]};
    const auto vp = static_cast<Vp>(readBigEndian(body.subspan(1, 2)));
    if (opcode < Opcode::WriteVariables)
        description.fields = {{"page", body[1]}, {"register", body[2]}};
    else
        description.fields = {{"vp", toString(vp)}};
    if (const QString name = systemVariableName(vp);
        opcode >= Opcode::WriteVariables && !name.isEmpty())
        description.fields.emplace_back("system", name);
    if (isRead) {
        description.fields.emplace_back("count", data[0]);
        data = data.subspan(1);
    }
    if (!data.empty())
        description.fields.emplace_back("data", hexOf(data));
    return description;
}

QString fieldsOf(const Description& description)
{
    QStringList words;
    for (const auto& [name, value] : description.fields)
        words << name + '=' +
                     (value.isString() ? '"' + value.toString() + '"'
                                       : QString::number(value.toInt()));
    return words.join(' ');
}

class DgusDialect : public Dialect {
public:
    explicit DgusDialect(bool hasCrc) : m_hasCrc(hasCrc) {}

    [[nodiscard]] Splitter splitter() const override
    {
        // A program may send anything, and never a frame that would end such bytes.
        return [framer = Framer()](ByteView& input) mutable {
            const auto piece = framer.next(input);
            return piece ? piece : framer.endNoise();
        };
    }

    [[nodiscard]] ByteView bodyOf(ByteView frame) const override
    {
        return frame.size() > 3 ? bodyIn(frame.subspan(3), m_hasCrc).value_or(ByteView())
                                : ByteView();
    }

    [[nodiscard]] LogLine lineOf(ByteView body, Flow flow) const override
    {
        if (flow == Flow::Local && !body.empty() && !operationName(body[0]).isEmpty())
            return {operationName(body[0]), hexOf(body.subspan(1))};
        const Description description = describe(body);
        return {description.name, fieldsOf(description), fieldsOf(description).remove('"')};
    }

    [[nodiscard]] std::bitset<256> opcodesNamed(const QString& word) const override
    {
        std::bitset<256> opcodes;
        for (std::size_t index = firstOpcode; const QString& name : opcodeNames)
            opcodes[index++] = (name + (name.startsWith("read") ? " values" : " ok"))
                                   .contains(word, Qt::CaseInsensitive);
        return opcodes;
    }

    [[nodiscard]] ByteView textIn(ByteView body) const override
    {
        return body.subspan(std::min<std::size_t>(3, body.size()));
    }

    [[nodiscard]] const std::vector<DiagnosticCode>& codes() const override
    {
        static const std::vector<DiagnosticCode> all{{"stray-bytes", Severity::Warning},
                                                     {"frame-unfinished", Severity::Warning},
                                                     {"frame-too-short", Severity::Warning},
                                                     {"unknown-opcode", Severity::Warning},
                                                     {"crc-mismatch", Severity::Warning},
                                                     {"memory-range", Severity::Warning},
                                                     {"bad-value", Severity::Warning},
                                                     {"reply-from-host", Severity::Warning},
                                                     codes::missingPage,
                                                     codes::notEmulated,
                                                     codes::programFault,
                                                     {"program-hangs", Severity::Warning},
                                                     {"program-stopped", Severity::Warning},
                                                     {"missing-sound", Severity::Warning},
                                                     {"sound", Severity::Note},
                                                     {"screen-turned", Severity::Note}};
        return all;
    }

private:
    bool m_hasCrc;
};

} // namespace

const Dialect& dialectFor(bool hasCrc)
{
    static const DgusDialect plain(false);
    static const DgusDialect checked(true);
    return hasCrc ? checked : plain;
}

QString frameLine(const StreamPiece& piece, ByteView body, std::optional<Finding> dropped,
                  LineForm form)
{
    const Description description = describe(body);
    const QString opcode = piece.content.empty() ? "--" : hexOf(piece.content.first(1));
    const QString reason =
        dropped ? toQString(dialectFor(false).codes().at(static_cast<std::size_t>(*dropped)).name)
                : QString();
    if (form == LineForm::Plain)
        return fill("%1  %2  %3 %4", QString::number(piece.offset).rightJustified(8), opcode,
                    description.name, fieldsOf(description)) +
               (dropped ? " (dropped: " + reason + ')' : QString());

    QJsonObject fields;
    for (const auto& [name, value] : description.fields)
        fields[name] = value;
    QJsonObject object{{"offset", static_cast<qint64>(piece.offset)},
                       {"length", static_cast<qint64>(piece.length)},
                       {"opcode", opcode},
                       {"hex", hexOf(piece.content)},
                       {"name", description.name},
                       {"fields", fields},
                       {"microseconds", 0}};
    if (dropped)
        object["dropped"] = reason;
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

} // namespace t5::t5l
