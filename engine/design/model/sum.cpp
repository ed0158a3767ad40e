#include "engine/design/model/sum.h"

#include <QRegularExpression>

#include <limits>

namespace t5 {
namespace {

/// A fault gives NaN, which every operation passes on.
class SumReader {
public:
    explicit SumReader(QStringView text) : m_rest(text) {}

    double whole()
    {
        const double value = sum();
        return m_rest.trimmed().isEmpty() ? value : fault;
    }

private:
    static constexpr double fault = std::numeric_limits<double>::quiet_NaN();

    bool take(QStringView signs)
    {
        m_rest = m_rest.trimmed();
        const bool isNext = !m_rest.isEmpty() && signs.contains(m_rest.front());
        m_rest = m_rest.mid(isNext ? 1 : 0);
        return isNext;
    }

    double sum()
    {
        for (double value = product();;) {
            if (take(u"+"))
                value += product();
            else if (take(u"-−"))
                value -= product();
            else
                return value;
        }
    }

    double product()
    {
        for (double value = factor();;) {
            if (take(u"*×"))
                value *= factor();
            else if (take(u"/÷"))
                value /= factor();
            else
                return value;
        }
    }

    double factor()
    {
        if (take(u"-−"))
            return -factor();
        if (take(u"+"))
            return factor();
        if (take(u"(")) {
            const double value = sum();
            return take(u")") ? value : fault;
        }
        qsizetype length = 0;
        while (length < m_rest.size() && QStringView(u"0123456789.,").contains(m_rest[length]))
            ++length;
        const auto number = Decimal::parse(m_rest.left(length).toString());
        m_rest = m_rest.mid(length);
        return number ? number->toDouble() : fault;
    }

    QStringView m_rest;
};

} // namespace

std::optional<Decimal> evaluateSum(const QString& text)
{
    // It also bounds the depth of the brackets.
    constexpr qsizetype longest = 200;
    constexpr int places = 6;
    static const QRegularExpression lastZeros(R"(\.?0*$)");
    if (const auto exact = Decimal::parse(text); exact || text.size() > longest)
        return exact;
    return Decimal::parse(QString::number(SumReader(text).whole(), 'f', places).remove(lastZeros));
}

} // namespace t5
