import type { NameKind } from '@/lib/pseudonyms/data/name-stock';

/** Everyday given names, offered before those of the packages, which have many rare ones. */
export const USUAL_NAMES: Record<string, Partial<Record<NameKind, string>>> = {
  en: {
    female: `Mary Susan Karen Emily Jessica Helen Rachel Linda Alice Lucy Megan Olivia Amy Nancy
      Margaret Elizabeth Jennifer Rebecca Barbara Patricia Sharon Deborah Joanne Fiona Heather Wendy
      Abigail Eleanor Harriet Judith Kathleen Lauren Natalie Pamela Samantha Sheila Valerie Victoria`,
    male: `John James Robert William Richard Andrew Edward George Henry Matthew Stephen Brian Keith
      Anthony Kenneth Timothy Jason Ryan Gary Nicholas Jonathan Larry Scott Gregory Samuel Dennis
      Douglas Nathan Graham Stuart Colin Neil Ian Owen Howard Philip Trevor Gordon`,
  },
  de: {
    female: `Sabine Petra Monika Ursula Claudia Birgit Katrin Stefanie Susanne Heike Renate Karin Anke
      Gabriele Martina Silke Kerstin Ute Ingrid Helga Gisela Franziska Katharina Lena Lea Hannah Jana
      Miriam Annika Svenja Britta Christa Dagmar Elke Frauke Greta Marlene Ulrike`,
    male: `Stefan Michael Andreas Thomas Jürgen Klaus Wolfgang Uwe Peter Bernd Dieter Matthias Jörg
      Ralf Holger Torsten Florian Tobias Sebastian Lukas Felix Moritz Jonas Dirk Sven Helmut Manfred
      Gerhard Rainer Volker Norbert Carsten Lars Philipp Konrad Ulrich Werner Horst`,
  },
  fr: {
    female: `Marie Nathalie Isabelle Sylvie Catherine Françoise Valérie Sandrine Sophie Céline Chantal
      Véronique Aurélie Émilie Julie Hélène Claire Élodie Manon Chloé Léa Inès Juliette Pauline Mathilde
      Amélie Agnès Brigitte Corinne Delphine Florence Laure Lucie Margaux Océane Virginie Louise Odile`,
    male: `Jean Pierre Michel Philippe Alain Nicolas Christophe Bernard Laurent Frédéric Éric Julien
      Olivier Sébastien Thierry François Antoine Guillaume Vincent Mathieu Jérôme Didier Bruno Yves
      Étienne Romain Benoît Arnaud Cédric Fabrice Gilles Luc Rémi Serge Xavier Baptiste Damien Loïc`,
  },
  ru: {
    female: `Анна Мария Елена Ольга Наталья Татьяна Ирина Светлана Екатерина Юлия Марина Людмила Галина
      Нина Дарья Ксения Полина Алина Лариса Тамара Валентина Оксана Вероника Кристина Лидия Зоя Алла
      Инна Жанна Раиса Софья Ульяна Яна Диана Карина Алиса Маргарита Варвара Василиса Антонина Римма
      Эльвира Регина Снежана Таисия Эмма Элина Нонна Майя Арина Милана Злата Кира Дина Инга Олеся`,
    male: `Иван Сергей Андрей Алексей Дмитрий Михаил Николай Владимир Виктор Юрий Игорь Олег Павел
      Максим Борис Анатолий Василий Григорий Денис Егор Кирилл Константин Леонид Роман Степан Фёдор
      Антон Аркадий Вадим Виталий Геннадий Георгий Глеб Матвей Руслан Семён Тимофей Артём Пётр Никита`,
  },
};
