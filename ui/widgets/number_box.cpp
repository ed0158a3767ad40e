#include "ui/widgets/number_box.h"

#include "engine/design/model/sum.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QLabel>
#include <QRegularExpression>
#include <QVBoxLayout>

#include <cmath>

namespace t5::ui {

template <class Box>
QString SumBox<Box>::bare(QString text) const
{
    return text.remove(this->prefix().trimmed()).remove(this->suffix().trimmed());
}

template <class Box>
std::optional<double> SumBox<Box>::sumIn(const QString& text) const
{
    const auto sum = evaluateSum(bare(text));
    return sum ? std::optional(sum->toDouble()) : std::nullopt;
}

template <class Box>
typename SumBox<Box>::Value SumBox<Box>::nearest(double sum) const
{
    return static_cast<Value>(std::clamp<double>(std::is_integral_v<Value> ? std::round(sum) : sum,
                                                 this->minimum(), this->maximum()));
}

template <class Box>
QValidator::State SumBox<Box>::validate(QString& text, int& cursor) const
{
    static const QRegularExpression partOfSum(R"(^[-+*/−×÷()0-9.,\s]*$)");
    if (!bare(text).contains(partOfSum))
        return Box::validate(text, cursor);
    const auto sum = sumIn(text);
    return sum && *sum >= this->minimum() && *sum <= this->maximum() ? QValidator::Acceptable
                                                                     : QValidator::Intermediate;
}

template <class Box>
void SumBox<Box>::fixup(QString& text) const
{
    if (const auto sum = sumIn(text))
        text = this->prefix() + this->textFromValue(nearest(*sum)) + this->suffix();
}

template <class Box>
typename SumBox<Box>::Value SumBox<Box>::valueFromText(const QString& text) const
{
    const auto sum = sumIn(text);
    return sum ? nearest(*sum) : Box::valueFromText(text);
}

template class SumBox<QSpinBox>;
template class SumBox<QDoubleSpinBox>;

std::optional<int> askForNumber(QWidget* parent, const QString& title, const QString& label,
                                int value, std::pair<int, int> range)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* box = new NumberBox;
    box->setAccessibleName(label);
    box->setRange(range.first, range.second);
    box->setValue(value);
    box->selectAll();
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(label));
    layout->addWidget(box);
    addDialogButtons(&dialog);
    return dialog.exec() == QDialog::Accepted ? std::optional(box->value()) : std::nullopt;
}

} // namespace t5::ui
