//! What GeoGebra calls its commands and axes in German, Spanish and Russian. A script shares most of those commands.

/// Each line has the English name first. The German for `Center` is that for `Midpoint`, which does both jobs.
const NAMES: &str = "AngleBisector Winkelhalbierende Bisectriz Биссектриса
Center Centro Центр
Circle Kreis Circunferencia Окружность
CircularArc Kreisbogen ArcoCircunferencia ДугаОкружности Kreissektor SectorCircular СекторКруга
CircumcircularArc Umkreisbogen ArcoTresPuntos ОписаннаяДуга Umkreissektor SectorTresPuntos ОписанныйСектор
ClosestPoint NächsterPunkt PuntoMásCercano БлижайшаяТочка
Dilate StreckeZentrisch Homotecia Гомотетия
Distance Abstand Distancia Расстояние
Element Elemento Элемент
Execute Ausführen Ejecuta Выполнить
Intersect Schnittpunkt Interseca Пересечение Schneide Schnittmenge Intersección ПересечениеМножеств
Length Länge Longitud Длина
Line Gerade Recta Прямая
Midpoint Mittelpunkt PuntoMedio Середина
PerpendicularBisector Mittelsenkrechte Mediatriz СрединныйПерпендикуляр СерединныйПерпендикуляр
PerpendicularLine Senkrechte Perpendicular Перпендикуляр
Point Punkt Punto Точка
Polygon Vieleck Polígono Многоугольник
Radius Radio Радиус
Ray Strahl Semirrecta Луч
Reflect Spiegle Refleja Отразить
Rotate Drehe Rota Повернуть
Segment Strecke Segmento Отрезок
Semicircle Halbkreis Semicircunferencia Полуокружность
SetCaption SetzeBeschriftung Rótulo ВыбратьЗаголовок
SetCoords SetzeKoordinaten Coordenadas УказатьКоординаты
SetValue SetzeWert Valor ПрисвоитьЗначение
Tangent Tangente Касательная
Translate Verschiebe Traslada Перенести
Vector Vektor Вектор
Vertex Scheitel Vértices Вершина
xAxis xAchse EjeX ОсьАбсцисс
yAxis yAchse EjeY ОсьОрдинат";

/// Names are compared in small letters and without Spanish accents, which keyboards may lack.
pub fn is_same_name(first: &str, second: &str) -> bool {
    let plain = |c: char| "áéíóú".chars().zip("aeiou".chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    let letters = |name| str::chars(name).flat_map(char::to_lowercase).map(plain);
    letters(first).eq(letters(second))
}

/// The English for a name in one of those languages.
pub fn english_name(name: &str) -> Option<&'static str> {
    NAMES.lines().find_map(|line| {
        let (english, others) = line.split_once(' ')?;
        others.split(' ').any(|other| is_same_name(other, name)).then_some(english)
    })
}
