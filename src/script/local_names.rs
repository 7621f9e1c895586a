//! What GeoGebra calls its commands and axes in German, Spanish and Russian.

/// Those that scripts have too. Each line has the English name first.
const SHARED: &str = "AngleBisector Winkelhalbierende Bisectriz Биссектриса
Circle Kreis Circunferencia Окружность
Dilate StreckeZentrisch Homotecia Гомотетия
Distance Abstand Distancia Расстояние
Intersect Schnittpunkt Interseca Пересечение Schneide Schnittmenge Intersección ПересечениеМножеств
Line Gerade Recta Прямая
Midpoint Mittelpunkt PuntoMedio Середина
PerpendicularBisector Mittelsenkrechte Mediatriz СрединныйПерпендикуляр СерединныйПерпендикуляр
PerpendicularLine Senkrechte Perpendicular Перпендикуляр
Polygon Vieleck Polígono Многоугольник
Ray Strahl Semirrecta Луч
Reflect Spiegle Refleja Отразить
Segment Strecke Segmento Отрезок
SetCaption SetzeBeschriftung Rótulo ВыбратьЗаголовок";

/// The German for `Center` is that for `Midpoint`, which does both jobs.
const OTHERS: &str = "Center Centro Центр
CircularArc Kreisbogen ArcoCircunferencia ДугаОкружности Kreissektor SectorCircular СекторКруга
CircumcircularArc Umkreisbogen ArcoTresPuntos ОписаннаяДуга Umkreissektor SectorTresPuntos ОписанныйСектор
ClosestPoint NächsterPunkt PuntoMásCercano БлижайшаяТочка
Element Elemento Элемент
Execute Ausführen Ejecuta Выполнить
Length Länge Longitud Длина
Point Punkt Punto Точка
Radius Radio Радиус
Rotate Drehe Rota Повернуть
Semicircle Halbkreis Semicircunferencia Полуокружность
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

/// The English for a command of scripts.
pub fn english_command(name: &str) -> Option<&'static str> {
    look_up(SHARED, name)
}

/// Every name but the English one, of each command of scripts.
pub fn local_commands<'a>() -> impl Iterator<Item = &'a str> {
    SHARED.lines().flat_map(|line| line.split(' ').skip(1))
}

/// The English for any of these names.
pub fn english_name(name: &str) -> Option<&'static str> {
    look_up(SHARED, name).or_else(|| look_up(OTHERS, name))
}

fn look_up(table: &'static str, name: &str) -> Option<&'static str> {
    table.lines().find_map(|line| {
        let (english, others) = line.split_once(' ')?;
        others.split(' ').any(|other| is_same_name(other, name)).then_some(english)
    })
}
